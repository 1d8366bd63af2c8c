import type { ComponentProps } from 'react';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import type { Obstacle } from '@/lib/domain/api/rule-fields';
import { RemedyButton } from './remedy-button';

interface ObstacleListProps {
  obstacles?: Obstacle[];
  /** Given where the round's rules can be changed from here. */
  roundId?: string;
}

export function ObstacleList({ obstacles = [], roundId }: ObstacleListProps) {
  return (
    <ul className="space-y-3 empty:hidden">
      {obstacles.map(({ message, rules }, index) => (
        <li key={index}>
          {message}
          <ul className="mt-1.5 divide-y rounded-lg border bg-surface empty:hidden">
            {rules.map(({ sentence, reason, relaxed, remedy }) => (
              <li key={sentence} className="flex flex-wrap items-center gap-x-3 gap-y-1.5 px-3 py-2">
                <span className="min-w-0 flex-1 basis-48 wrap-anywhere">
                  {sentence} {reason && <span className="text-muted">Reason given: “{reason}”</span>}
                </span>
                {relaxed && <Badge tone="success">Relaxed since</Badge>}
                {remedy && roundId && <RemedyButton {...{ roundId, remedy }} about={sentence} />}
              </li>
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

export function Obstacles({
  obstacles,
  roundId,
  ...alert
}: ObstacleListProps & ComponentProps<typeof Alert>) {
  if (!obstacles?.length) return null;
  return (
    <Alert tone="danger" title="These rules cannot all hold" {...alert}>
      <ObstacleList {...{ obstacles, roundId }} />
    </Alert>
  );
}
