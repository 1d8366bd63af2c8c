import clsx from 'clsx';

export function Logo({ markOnly, className }: { markOnly?: boolean; className?: string }) {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-2 text-lg font-semibold tracking-tight text-ink',
        className,
      )}
    >
      <svg aria-hidden viewBox="0 0 32 32" className="size-[1.25em] shrink-0">
        <circle cx={16} cy={9} r={7} className="fill-first" />
        <circle cx={8} cy={23} r={7} className="fill-second" />
        <circle cx={24} cy={23} r={7} className="fill-third" />
      </svg>
      <span className={markOnly ? 'sr-only' : undefined}>Tercet</span>
    </span>
  );
}
