export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'first' | 'second' | 'third';

/** A tinted background with text that stays readable on it. */
export const softToneClasses: Record<Tone, string> = {
  neutral: 'bg-subtle text-muted',
  accent: 'bg-accent-soft text-accent',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
  first: 'bg-first-soft text-first',
  second: 'bg-second-soft text-second',
  third: 'bg-third-soft text-third',
};

/** The tone as a CSS colour, for SVG and inline styles. */
export function toneColor(tone: Tone): string {
  return `var(--color-${tone === 'neutral' ? 'muted' : tone})`;
}
