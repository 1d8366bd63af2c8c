import clsx from 'clsx';
import { softToneClasses, type Tone } from './tone';

const sizes = { sm: 'size-6 text-[0.625rem]', md: 'size-9 text-[0.8125rem]', lg: 'size-12 text-base' };

function initials(name: string): string {
  // What follows a name in brackets is no part of it.
  const letters = name
    .replace(/ \(.*/, '')
    .split(/\s+/)
    .flatMap((word) => word.match(/[\p{L}\p{N}]/u) ?? []);
  return (letters.length > 1 ? `${letters[0]}${letters.at(-1)}` : letters.join('')).toUpperCase();
}

/** Decorative: write the name beside it. */
export function Avatar({
  name,
  tone = 'neutral',
  size = 'md',
}: {
  name: string;
  tone?: Tone;
  size?: keyof typeof sizes;
}) {
  return (
    <span
      aria-hidden
      className={clsx(
        'inline-grid shrink-0 place-items-center rounded-full font-semibold select-none',
        sizes[size],
        softToneClasses[tone],
      )}
    >
      {initials(name)}
    </span>
  );
}
