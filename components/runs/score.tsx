import clsx from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { toneColor } from '@/components/ui/tone';
import { percent } from '@/lib/domain/runs/plain-words';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import type { Side } from '@/lib/matching/market/types';

/** `brief` is for where there is no room for words. */
export function Score({ value, brief }: { value: number | null; brief?: boolean }) {
  return value === null ? (
    <span className="shrink-0 text-xs font-normal text-muted">
      {brief && (
        <span aria-hidden title="No preferences given">
          –
        </span>
      )}
      <span className={brief ? 'sr-only' : undefined}>no preferences given</span>
    </span>
  ) : isPoor(value) ? (
    <span className="inline-flex shrink-0 items-center gap-1 text-sm font-semibold text-danger tabular-nums">
      <TriangleAlert aria-hidden className="size-3.5" />
      {percent(value)}
      <span className="sr-only">, a poor score</span>
    </span>
  ) : (
    <span className="shrink-0 text-sm font-normal text-muted tabular-nums">{percent(value)}</span>
  );
}

/** A change in satisfaction, in points. Nothing shows for one that rounds to 0. */
export function Gain({ value, digits = 0 }: { value: number; digits?: number }) {
  const amount = Number(Math.abs(100 * value).toFixed(digits));
  if (amount === 0) return null;
  return (
    <span
      className={clsx(
        'shrink-0 text-sm font-medium tabular-nums',
        value > 0 ? 'text-success' : 'text-danger',
      )}
    >
      {value > 0 ? '+' : '−'}
      {amount}
      <span className="sr-only"> points</span>
    </span>
  );
}

export function SideDot({ side }: { side: Side }) {
  return (
    <span
      aria-hidden
      className="size-2 shrink-0 rounded-full"
      style={{ background: toneColor(SIDE_TONES[side]) }}
    />
  );
}
