'use client';

import { useState } from 'react';
import { Obstacles } from '@/components/rules/obstacles';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import type { UnplacedCause } from '@/lib/domain/runs/unplaced-causes';
import { countOf, type SideNames } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { RetryButton } from './retry-button';
import type { DoneRun } from './run-wording';
import { SideDot } from './score';
import { TripleList } from './triple-list';

const NAMES_SHOWN = 12;

function causeText(
  cause: UnplacedCause,
  side: Side,
  run: DoneRun,
  { engineer, manager, project }: SideNames,
): string {
  const options = side === 'project' ? 'everyone who is left' : 'every free place';
  switch (cause) {
    case 'no-project':
      return side === 'engineer'
        ? 'Every seat is taken.'
        : `Every ${project.singular} has its ${manager.singular}.`;
    case 'no-manager':
      return `No ${manager.singular} is left to lead another team.`;
    case 'no-engineer':
      return `No ${engineer.singular} is left.`;
    case 'floor':
      return 'Someone would fall to the minimum satisfaction or below.';
    case 'veto':
    case 'forbid':
    case 'pin':
      return `${{ veto: 'Vetoes', forbid: 'Forbids', pin: 'Pins' }[cause]} rule out ${options}.`;
    case 'needs':
      return `The teams’ sizes and needs rule out ${options}.`;
    case 'together':
      return 'Those who must stay together do not fit into the free seats.';
    case 'left-open':
      if (run.kind === 'edited') return 'A place is free, and the edit left it so.';
      if (run.summary.stopped || run.summary.timedOut)
        return 'A place is free, but the search was cut short.';
      return 'A place is free, but no way was found to fill it without making the teams less stable.';
  }
}

export function RunFindings({ run, canRelax }: { run: DoneRun; canRelax?: boolean }) {
  const names = useSideNames();
  const { data, error } = useApiQuery(getRunFindingsOp, { runId: run.id });
  if (!data) return error ? <ErrorAlert error={error} /> : <Skeleton rows={4} />;
  if (!run.summary.valid) {
    return (
      <Obstacles
        tone="warning"
        title="What stands in the way"
        obstacles={data.obstacles}
        roundId={canRelax ? run.roundId : undefined}
        actions={canRelax && <RetryButton run={run} label="Solve again" />}
      />
    );
  }
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      <Card title="Not placed, and why">
        {data.unplaced.length === 0 && (
          <p className="text-sm text-muted">Everyone is placed, and every seat is filled.</p>
        )}
        <div className="space-y-4 empty:hidden">
          {data.unplaced.map(({ side, cause, agents }) => (
            <div key={side + cause} className="text-sm">
              <h3 className="flex items-center gap-2 font-medium">
                <SideDot side={side} /> {countOf(agents.length, names[side])}
                {side === 'project' && ' with empty seats'}
              </h3>
              <p className="pl-4">{causeText(cause, side, run, names)}</p>
              <NameList names={agents.map(({ name }) => name)} />
            </div>
          ))}
        </div>
      </Card>
      <Card
        title="Who would rather be together"
        description="Trios who would all be better off as a team, strongest first. These are the blocking triples."
      >
        {data.blockingTriples.length === 0 ? (
          <p className="text-sm text-muted">There are none.</p>
        ) : (
          <TripleList triples={data.blockingTriples} />
        )}
      </Card>
    </div>
  );
}

function NameList({ names }: { names: string[] }) {
  const [isWhole, setWhole] = useState(false);
  return (
    <div className="pl-4">
      <p className="text-muted">{(isWhole ? names : names.slice(0, NAMES_SHOWN)).join(', ')}</p>
      {names.length > NAMES_SHOWN && (
        <Button size="sm" className="mt-2" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${names.length}`}
        </Button>
      )}
    </div>
  );
}
