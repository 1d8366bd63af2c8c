import clsx from 'clsx';
import { toneColor, type Tone } from './tone';

const sizes = { sm: 'size-14 text-xs', md: 'size-24 text-xl', lg: 'size-36 text-3xl' };

interface ScoreRingProps {
  /** From 0 to 100. */
  percent: number;
  label: string;
  tone?: Tone;
  size?: keyof typeof sizes;
}

export function ScoreRing({ percent, label, tone = 'accent', size = 'md' }: ScoreRingProps) {
  const shown = Math.round(Math.min(100, Math.max(0, percent)));
  return (
    <div
      role="img"
      aria-label={`${label}: ${shown}%`}
      className={clsx('relative grid shrink-0 place-items-center', sizes[size])}
    >
      <svg viewBox="0 0 40 40" fill="none" strokeWidth={3} className="absolute inset-0 -rotate-90">
        <circle cx={20} cy={20} r={18} className="stroke-line" />
        {shown > 0 && (
          <circle
            cx={20}
            cy={20}
            r={18}
            pathLength={100}
            strokeDasharray={`${shown} 100`}
            strokeLinecap="round"
            stroke={toneColor(tone)}
          />
        )}
      </svg>
      <span className="font-semibold tracking-tight tabular-nums">{shown}%</span>
    </div>
  );
}
