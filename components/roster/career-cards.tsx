'use client';

import { Fragment } from 'react';
import { RoundBadge } from '@/components/rounds/round-badge';
import { runPath } from '@/components/runs/run-paths';
import { Score } from '@/components/runs/score';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { ListRow, RowList } from '@/components/ui/list-row';
import { LocalTime } from '@/components/ui/local-time';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import type { Career, CareerPlacement } from '@/lib/domain/api/careers';
import { capitalise, countOf } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { AgentLink } from './agent-link';

type CareerRound = Career['rounds'][number];

export function RoundsCard({ agentId, rounds }: { agentId: string; rounds: CareerRound[] }) {
  const showsScores = rounds.some(({ placements }) => placements.length > 0);
  return (
    <Card flush title="Rounds" description={showsScores && 'Your view of these scores is in the audit log.'}>
      {rounds.length === 0 ? (
        <p className="p-4 text-sm text-muted sm:px-5">Not in any round yet.</p>
      ) : (
        <RowList label="Rounds">
          {rounds.map((round) => (
            <RoundEntry key={round.id} agentId={agentId} round={round} />
          ))}
        </RowList>
      )}
    </Card>
  );
}

/** Why there is no team to show. */
function withoutResult({ state, isWithdrawn, placements }: CareerRound): string {
  if (state === 'cancelled') return 'The round was cancelled, so nobody was placed.';
  if (isWithdrawn)
    return placements.length > 0 ? 'Left the round after it was published.' : 'Withdrawn from the round.';
  return placements.length > 0 ? 'Its publication was withdrawn.' : 'No teams are published yet.';
}

function RoundEntry({ agentId, round }: { agentId: string; round: CareerRound }) {
  const names = useSideNames();
  const { id: roundId, side, placements } = round;
  const current = placements.find(({ state }) => state === 'current');
  const earlier = placements.filter((placement) => placement !== current);
  return (
    <li className="space-y-2 p-4 text-sm wrap-anywhere sm:px-5">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <h3 className="text-[0.9375rem] font-medium">{round.name}</h3>
        <RoundBadge round={round} />
        {side !== 'project' && <span className="ml-auto text-muted">{capitalise(names[side].singular)}</span>}
      </div>
      {current ? (
        <Placed {...{ agentId, side, placement: current }} />
      ) : (
        <p className="text-muted">{withoutResult(round)}</p>
      )}
      <p className="flex flex-wrap gap-x-4 gap-y-2 pt-1">
        <TextLink href={current ? runPath({ roundId, id: current.runId }) : `/admin/rounds/${roundId}`}>
          {current ? 'All teams' : 'Go to the round'}
        </TextLink>
        {round.state !== 'draft' && (
          <TextLink href={`/admin/rounds/${roundId}/participants/${agentId}`}>View preferences</TextLink>
        )}
      </p>
      {earlier.length > 0 && (
        <Disclosure
          summary={countOf(earlier.length, { singular: 'earlier version', plural: 'earlier versions' })}
        >
          <div className="space-y-3 border-l-2 pl-3">
            {earlier.map((placement) => (
              <div key={placement.version} className="space-y-1">
                <p className="text-muted">
                  Version {placement.version} of <LocalTime value={placement.publishedAt} format="date" />,
                  since {placement.state === 'withdrawn' ? 'withdrawn' : 'amended'}
                </p>
                <Placed {...{ agentId, side, placement }} />
              </div>
            ))}
          </div>
        </Disclosure>
      )}
    </li>
  );
}

function Placed({ agentId, side, placement }: { agentId: string; side: Side; placement: CareerPlacement }) {
  if (placement.teams.length === 0)
    return <Badge tone="warning">{side === 'project' ? 'Not staffed' : 'Not placed'}</Badge>;
  return (
    <>
      {placement.teams.map(({ project, manager, engineers }) => {
        const others = engineers.filter(({ id }) => id !== agentId);
        const [projectLink, managerLink] = [
          <AgentLink to="projects" agent={project} />,
          <AgentLink to="people" agent={manager} />,
        ];
        return (
          <p key={project.id} className="leading-6">
            {side === 'engineer' && (
              <>
                On {projectLink}, led by {managerLink}
              </>
            )}
            {side === 'manager' && <>Leading {projectLink}</>}
            {side === 'project' && <>Led by {managerLink}</>}
            {others.map((engineer, index) => (
              <Fragment key={engineer.id}>
                {index === 0 ? ', with ' : index === others.length - 1 ? ' and ' : ', '}
                <AgentLink to="people" agent={engineer} />
              </Fragment>
            ))}
            .
          </p>
        );
      })}
      <p className="flex items-center gap-2">
        Satisfaction: <Score value={placement.satisfaction} />
      </p>
    </>
  );
}

export function RulesCard({ standingNeeds, rounds }: Career) {
  // A cancelled round's rules never came to anything.
  const ruled = rounds.filter(({ state, rules }) => state !== 'cancelled' && rules.length > 0);
  return (
    <Card flush title="Rules">
      {standingNeeds.length + ruled.length === 0 ? (
        <p className="p-4 text-sm text-muted sm:px-5">No rule or standing need applies by name.</p>
      ) : (
        <RowList label="Rules">
          {standingNeeds.map((sentence) => (
            <ListRow key={sentence} title={sentence} detail="In every round that does not override it" />
          ))}
          {ruled.flatMap(({ id: roundId, name, rules }) =>
            rules.map(({ id, sentence, reason, lapsed }) => (
              <ListRow
                key={id}
                title={sentence}
                detail={
                  <>
                    <TextLink href={`/admin/rounds/${roundId}/rules`}>{name}</TextLink>
                    {reason && ` · ${reason}`}
                  </>
                }
                badges={lapsed && <Badge>No longer applies</Badge>}
              />
            )),
          )}
        </RowList>
      )}
    </Card>
  );
}
