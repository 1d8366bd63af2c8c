import clsx from 'clsx';
import type { ReactNode } from 'react';
import { toneColor, type Tone } from './tone';

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  tone?: Tone;
  /** Drops the frame, for use inside a card. */
  plain?: boolean;
  className?: string;
}

export function Stat({ label, value, hint, tone, plain, className }: StatProps) {
  return (
    <dl className={clsx('min-w-0', !plain && 'panel p-4', className)}>
      <dt className="flex items-center gap-2 text-[0.8125rem] font-medium text-muted">
        {tone && <span className="size-2 shrink-0 rounded-full" style={{ background: toneColor(tone) }} />}
        {label}
      </dt>
      <dd className="mt-1 text-2xl font-semibold tracking-tight tabular-nums">{value}</dd>
      {hint && <dd className="mt-0.5 text-[0.8125rem] text-muted">{hint}</dd>}
    </dl>
  );
}
