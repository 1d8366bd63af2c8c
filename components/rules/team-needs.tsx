import clsx from 'clsx';
import { Check, TriangleAlert } from 'lucide-react';
import type { WordedNeed } from '@/lib/domain/api/run-reviews';

/** The foot of a team's card. What is not met comes first. */
export function TeamNeeds({ needs }: { needs: WordedNeed[] }) {
  if (needs.length === 0) return null;
  return (
    <ul aria-label="Needs" className="space-y-0.5 border-t px-3.5 py-2 text-xs">
      {needs
        .toSorted((one, other) => Number(one.met) - Number(other.met))
        .map(({ text, met }, index) => (
          <li
            key={index}
            className={clsx(
              'flex gap-1.5 *:mt-px *:shrink-0',
              met ? 'text-muted' : 'font-medium text-danger',
            )}
          >
            {met ? (
              <Check role="img" aria-label="Met:" className="size-3.5 text-success" />
            ) : (
              <TriangleAlert aria-hidden className="size-3.5" />
            )}
            {met ? text : `Not met: ${text}`}
          </li>
        ))}
    </ul>
  );
}
