import clsx from 'clsx';
import { toneColor, type Tone } from './tone';

interface BarProps {
  label: string;
  value: number;
  max?: number;
  /** Shown and spoken in place of the percentage. */
  valueText?: string;
  hideLabel?: boolean;
  tone?: Tone;
  className?: string;
}

function Bar({
  role,
  label,
  value,
  max = 100,
  valueText,
  hideLabel,
  tone = 'accent',
  className,
}: BarProps & { role: 'progressbar' | 'meter' }) {
  const percent = max > 0 ? Math.min(100, Math.max(0, (100 * value) / max)) : 0;
  const text = valueText ?? `${Math.round(percent)}%`;
  return (
    <div
      role={role}
      aria-label={label}
      aria-valuenow={percent}
      aria-valuemin={0}
      aria-valuemax={100}
      aria-valuetext={text}
      className={clsx('min-w-12', className)}
    >
      {!hideLabel && (
        <div className="mb-1.5 flex justify-between gap-3 text-sm">
          <span className="min-w-0 font-medium">{label}</span>
          <span className="text-right text-muted tabular-nums">{text}</span>
        </div>
      )}
      <div className="h-1.5 overflow-hidden rounded-full bg-line forced-color-adjust-none">
        <div
          className="h-full rounded-full transition-[width]"
          style={{ width: `${percent}%`, background: toneColor(tone) }}
        />
      </div>
    </div>
  );
}

/** How far a task has come. */
export function ProgressBar(props: BarProps) {
  return <Bar role="progressbar" {...props} />;
}

/** A quantity within a known range. */
export function Meter(props: BarProps) {
  return <Bar role="meter" {...props} />;
}
