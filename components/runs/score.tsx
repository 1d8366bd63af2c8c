import clsx from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { toneColor } from '@/components/ui/tone';
import { percent } from '@/lib/domain/runs/plain-words';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import type { Side } from '@/lib/matching/market/types';

interface ScoreProps {
  value: number | null;
  /** For where there is no room for words. */
  brief?: boolean;
  /** In the type of the figure around it. */
  large?: boolean;
}

export function Score({ value, brief, large }: ScoreProps) {
  if (value === null) {
    return (
      <span className="shrink-0 text-xs font-normal text-muted">
        {brief && (
          <span aria-hidden title="No preferences given">
            –
          </span>
        )}
        <span className={brief ? 'sr-only' : undefined}>no preferences given</span>
      </span>
    );
  }
  const shape = clsx('shrink-0 tabular-nums', !large && 'text-sm');
  return isPoor(value) ? (
    <span className={clsx(shape, 'inline-flex items-center gap-1 font-semibold text-danger')}>
      <TriangleAlert aria-hidden className="size-[1em]" />
      {percent(value)}
      <span className="sr-only">, a poor score</span>
    </span>
  ) : (
    <span className={clsx(shape, !large && 'font-normal text-muted')}>{percent(value)}</span>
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
