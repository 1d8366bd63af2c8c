import clsx from 'clsx';

export function Skeleton({
  rows = 3,
  label = 'Loading…',
  className,
}: {
  rows?: number;
  label?: string;
  className?: string;
}) {
  return (
    <div role="status" className={clsx('animate-pulse space-y-3', className)}>
      <span className="sr-only">{label}</span>
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-8 rounded-lg bg-line/70 last:w-2/3" />
      ))}
    </div>
  );
}
