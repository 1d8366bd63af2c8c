'use client';

import { Fragment, useState } from 'react';
import { agentPath, amendPath, boardPath, runsPath } from '@/components/runs/run-paths';
import { SideDot } from '@/components/runs/score';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { Run } from '@/lib/domain/api/run-fields';
import type { RoundState } from '@/lib/domain/round-state';
import { canEdit } from '@/lib/domain/runs/run-uses';
import type { SideNames } from '@/lib/domain/side-names';
import type { Gap } from './concerns';

const NAMES_SHOWN = 12;

/** Where the cause itself can be mended, if it can. Once a round is published, its seats and settings are fixed. */
function remedyFor(
  { cause, side }: Gap,
  run: Run,
  state: RoundState,
  names: SideNames,
): [string, string] | null {
  const round = `/admin/rounds/${run.roundId}`;
  const isClosed = state === 'closed';
  const joining = (who: Gap['side']): [string, string] | null =>
    run.published ? [`Add ${names[who].plural}`, amendPath(run.roundId)] : null;
  switch (cause) {
    case 'no-project':
      return isClosed && side === 'engineer' ? ['Add seats', `${round}/participants`] : joining('project');
    case 'no-manager':
      if (run.summary?.sides.manager.count === 0) return joining('manager');
      return [`Let ${names.manager.plural} lead more`, isClosed ? round : '/admin/settings'];
    case 'no-engineer':
      return isClosed && side === 'project' ? ['Change seats', `${round}/participants`] : joining('engineer');
    case 'floor':
      return isClosed ? ['Change the minimum', runsPath(run.roundId)] : null;
    case 'forbid':
    case 'pin':
    case 'needs':
    case 'together':
      return ['Review the rules', `${round}/rules`];
    case 'veto':
    case 'left-open':
      return null;
  }
}

export function GapSection({ gap, run, state }: { gap: Gap; run: Run; state: RoundState }) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const [isWhole, setWhole] = useState(false);
  const { title, side, why, agents } = gap;
  const remedy = remedyFor(gap, run, state, names);
  return (
    <div className="flex flex-wrap items-start gap-x-6 gap-y-2">
      <div className="min-w-0 flex-1 basis-72">
        <h3 className="flex items-center gap-2 font-semibold">
          <SideDot side={side} /> {title}
        </h3>
        <p>{why}</p>
        {gap.cause === 'no-manager' &&
          state === 'published' &&
          run.summary?.sides.manager.count !== 0 &&
          canEdit(state, run) && (
            <p>
              {run.kind === 'amendment' && run.pending
                ? 'If you raise the number, come back here and solve the amendment again.'
                : 'A higher number changes no team by itself. Come back here and make the new team by hand.'}
            </p>
          )}
        <p className="mt-1 leading-6 text-muted">
          {(isWhole ? agents : agents.slice(0, NAMES_SHOWN)).map((agent, index) => (
            <Fragment key={agent.id}>
              {index > 0 && ', '}
              <TextLink href={agentPath({ ...agent, side })}>{distinctName(agent)}</TextLink>
            </Fragment>
          ))}
        </p>
        {agents.length > NAMES_SHOWN && (
          <Button size="sm" variant="ghost" className="mt-1" onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Show fewer' : `Show all ${agents.length}`}
          </Button>
        )}
      </div>
      {canEdit(state, run) && (
        <div className="flex flex-wrap gap-2">
          {remedy && (
            <ButtonLink size="sm" href={remedy[1]}>
              {remedy[0]}
            </ButtonLink>
          )}
          <ButtonLink size="sm" href={boardPath(run, { ...agents[0], side })}>
            {side === 'project' ? 'Staff by hand' : 'Place by hand'}
          </ButtonLink>
        </div>
      )}
    </div>
  );
}
