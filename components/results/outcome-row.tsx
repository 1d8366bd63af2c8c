'use client';

import { LinkRow } from '@/components/home/link-row';
import { Badge } from '@/components/ui/badge';
import type { Outcome, ResultView } from '@/lib/domain/api/results';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import { resultPath } from '@/lib/domain/staff-paths';
import { inWords, percentOf } from '@/lib/domain/staff-wording';
import { PublishedOn, type Published } from './published-on';

interface OutcomeRowProps {
  roundId: string;
  title: string;
  agent: ResultView['agent'];
  outcome: Outcome;
  published?: Published;
}

/** A result in one line. Someone without a place or without preferences is shown no figure. */
export function OutcomeRow({
  roundId,
  title,
  agent,
  outcome: { projectName, projectNames, satisfaction },
  published,
}: OutcomeRowProps) {
  const place =
    agent.side === 'project'
      ? `${agent.name} ${projectName === null ? 'has no team this time' : 'has a team'}`
      : projectName === null
        ? 'No place this time'
        : `Placed on ${inWords(projectNames)}`;
  return (
    <LinkRow
      href={resultPath(roundId, agent.id)}
      title={title}
      detail={
        <>
          {place}
          {satisfaction === null && ' · No score'}
          {published && (
            <span className="block text-[0.8125rem]">
              <PublishedOn published={published} />
            </span>
          )}
        </>
      }
      end={
        projectName !== null &&
        satisfaction !== null && (
          <span className="flex shrink-0 flex-col items-end gap-0.5">
            <Badge tone={isPoor(satisfaction) ? 'warning' : 'accent'} className="text-sm! tabular-nums">
              {percentOf(satisfaction)}%
            </Badge>
            {isPoor(satisfaction) && <span className="text-xs text-muted">Not a close fit</span>}
          </span>
        )
      }
    />
  );
}
