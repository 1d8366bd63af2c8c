import clsx from 'clsx';
import { LoaderCircle } from 'lucide-react';

export function Spinner({ label = 'Loading…', className }: { label?: string; className?: string }) {
  return (
    <span role="status" className={clsx('inline-flex items-center gap-2 text-sm text-muted', className)}>
      <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin" />
      {label}
    </span>
  );
}
