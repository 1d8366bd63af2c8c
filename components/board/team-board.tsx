'use client';

import { ArrowLeft } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { boardPath, runPath, runsPath } from '@/components/runs/run-paths';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { ErrorAlert } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Pagination } from '@/components/ui/pagination';
import { Skeleton } from '@/components/ui/skeleton';
import { TextLink } from '@/components/ui/text-link';
import { useApiQuery } from '@/lib/client/use-api';
import type { Round } from '@/lib/domain/api/rounds';
import type { Run } from '@/lib/domain/api/run-fields';
import { getRunBoardOp } from '@/lib/domain/api/run-reviews';
import { canEdit } from '@/lib/domain/runs/run-uses';
import { isStableStatus } from '@/lib/matching/market/result';
import { BoardFilters } from './board-filters';
import { SidePanel } from './side-panel';
import { TeamTable } from './team-table';
import { useBoard, type BoardData } from './use-board';
import { NO_FILTERS, scrollToTable, useBoardView } from './use-board-view';
import { useLeaveWarning } from './use-leave-warning';

interface TeamBoardProps {
  round: Round;
  run: Run;
  /** The run of an amendment in preparation, which must be settled before the published teams are edited again. */
  awaitedRunId?: string;
}

export function TeamBoard({ round, run, awaitedRunId }: TeamBoardProps) {
  // Read once: a second reading would pull the board from under the moves made on it.
  const { data, error } = useApiQuery(getRunBoardOp, { runId: run.id }, { staleTime: Infinity, gcTime: 0 });
  const canSave = canEdit(round.state, run) && !awaitedRunId;
  const heading = (
    <>
      <div className="flex items-center gap-x-3">
        <Link
          href={runPath(run)}
          className="inline-flex min-h-8 shrink-0 items-center gap-1.5 rounded-md text-sm text-muted hover:text-ink"
        >
          <ArrowLeft aria-hidden className="size-4" />
          Run {run.number}
        </Link>
        <h1 className="shrink-0 text-lg font-semibold">Team board</h1>
        <p className="truncate text-sm text-muted">{[run.name, round.name].filter(Boolean).join(' · ')}</p>
      </div>
      {awaitedRunId ? (
        <Alert tone="warning">
          Moves cannot be saved here while an amendment is in preparation.{' '}
          <TextLink href={boardPath({ ...run, id: awaitedRunId })}>Edit the amendment</TextLink>
        </Alert>
      ) : !canSave ? (
        <Alert tone="warning">
          Moves cannot be saved here, as this run {run.outdated ? 'is outdated' : 'is not the published one'}.{' '}
          <TextLink href={runsPath(run.roundId)}>Choose another run</TextLink>
        </Alert>
      ) : (
        (run.published || run.pending) && (
          <p className="text-sm text-muted">
            Saving makes an amendment. Staff see nothing until you publish it, and only those affected are
            told.
          </p>
        )
      )}
    </>
  );
  return (
    <div data-wide>
      {data ? (
        <LoadedBoard run={run} data={data} canSave={canSave} heading={heading} />
      ) : (
        <div className="space-y-2">
          {heading}
          {error ? <ErrorAlert error={error} /> : <Skeleton rows={10} />}
        </div>
      )}
    </div>
  );
}

interface LoadedBoardProps {
  run: Run;
  data: BoardData;
  canSave: boolean;
  heading: ReactNode;
}

function LoadedBoard({ run, data, canSave, heading }: LoadedBoardProps) {
  const address = useSearchParams();
  const [person, project] = [address.get('person'), address.get('project')];
  const board = useBoard(data, person);
  const happiestOn = () => [...board.prospects.values()].find(({ isBest }) => isBest)?.project;
  const [firstProject] = useState(() => project ?? board.held?.project ?? happiestOn() ?? null);
  const view = useBoardView(board, firstProject);
  const { shown } = view;

  useLeaveWarning(canSave && board.moves > 0);
  useEffect(() => {
    if (firstProject) scrollToTable(firstProject);
  }, [firstProject]);

  return (
    <div
      className="flex min-h-[calc(100dvh-5.125rem)] gap-3 max-lg:flex-col"
      onKeyDown={({ key }) => key === 'Escape' && board.setHeld(null)}
    >
      <div className="min-w-0 space-y-2 lg:flex-1">
        {heading}
        {[person, project].some((id) => id && !board.judge.sideOf.has(id)) && (
          <Alert tone="warning">The link names someone or something that is not in this run.</Alert>
        )}
        {run.summary?.valid &&
          board.before.valid &&
          board.before.stable !== isStableStatus(run.summary.status) && (
            <Alert>
              The rules have changed since run {run.number}. The board goes by today’s, under which these
              teams are {board.before.stable ? 'stable' : 'not stable'}.
            </Alert>
          )}
        {data.holds && (
          <p className="text-sm text-muted">
            As in run {run.number}, stability is judged with everyone held in place, except those whom you
            move.
          </p>
        )}
        <BoardFilters board={board} view={view} />
        <ul
          aria-label="Teams"
          className="grid grid-cols-[repeat(auto-fill,minmax(min(16rem,100%),1fr))] gap-3 py-1 empty:hidden"
        >
          {shown.items.map((table) => (
            <TeamTable key={table.project} board={board} view={view} table={table} />
          ))}
        </ul>
        {shown.total === 0 && (
          <EmptyState
            title="No team matches"
            action={<Button onClick={() => view.filter(NO_FILTERS)}>Show all teams</Button>}
          />
        )}
        <Pagination {...shown} onPageChange={(page) => view.turnTo(page)} />
      </div>
      <SidePanel board={board} view={view} run={run} canSave={canSave} />
    </div>
  );
}
