import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import { ObstacleList } from '@/components/rules/obstacles';
import { RemedyButton } from '@/components/rules/remedy-button';
import type { Concern } from '@/lib/domain/api/participants';

const ICONS = {
  blocker: <CircleX role="img" aria-label="Must be mended" className="text-danger" />,
  warning: <TriangleAlert role="img" aria-label="Warning" className="text-warning" />,
  note: <Info role="img" aria-label="Note" className="text-muted" />,
};

const ROW = 'flex gap-3 text-sm *:first:mt-0.5 *:first:size-4 *:first:shrink-0';

/** With `roundId`, it offers its remedies. */
export function ReadinessList({ concerns, roundId }: { concerns: Concern[]; roundId?: string }) {
  return (
    <ul aria-label="Readiness" className="space-y-3">
      {concerns.every((concern) => concern.severity === 'note') && (
        <li className={ROW}>
          <CircleCheck aria-hidden className="text-success" />
          Nothing stands in the way.
        </li>
      )}
      {concerns.map(({ severity, message, examples, remedy, obstacles }) => (
        <li key={message} className={ROW}>
          {ICONS[severity]}
          <div className="min-w-0 flex-1 space-y-1">
            <p>{message}</p>
            {obstacles ? (
              <ObstacleList {...{ obstacles, roundId }} />
            ) : (
              examples.length > 0 && <p className="text-muted">{examples.join(', ')}</p>
            )}
            {remedy && roundId && <RemedyButton {...{ roundId, remedy }} />}
          </div>
        </li>
      ))}
    </ul>
  );
}
