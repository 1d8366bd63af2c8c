'use client';

import { Undo2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { runPath } from '@/components/runs/run-paths';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { ErrorAlert } from '@/components/ui/form';
import { useApiMutation } from '@/lib/client/use-api';
import type { Run } from '@/lib/domain/api/run-fields';
import { saveEditedRunOp } from '@/lib/domain/api/runs';
import { isTeam } from '@/lib/domain/runs/seating';
import type { Board } from './use-board';

function narration({ held, nameOf, moves, said, problems, gains, triples }: Board): string {
  if (held) return `Moving ${nameOf(held.person)}. Choose a free place, or someone to swap with.`;
  if (moves === 0) return 'No changes yet.';
  if (problems.length > 0) return `${said} ${problems[0]}`;
  const gainers = [...gains.values()].filter((gain) => gain > 0).length;
  const strongest = triples.find(({ tolerated }) => !tolerated);
  const pull =
    strongest &&
    ` ${strongest.engineer.name}, ${strongest.manager.name} and ${strongest.project.name} would now rather be together.`;
  return `${said} In all: ${gainers} better off, ${gains.size - gainers} worse off.${pull ?? ''}`;
}

/** Stays in view, and tells a screen reader what each move did. */
export function BoardBar({ board, run }: { board: Board; run: Run }) {
  const router = useRouter();
  const save = useApiMutation(saveEditedRunOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(runPath({ ...run, id })),
  });
  const { held, moves, problems, after } = board;
  return (
    <div className="sticky bottom-3 z-10 space-y-2 rounded-xl border bg-raised p-3 shadow-overlay">
      <ErrorAlert error={save.error} />
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p role="status" className="min-w-0 flex-1 basis-72 text-sm">
          {problems.length > 0 ? (
            <Badge tone="danger">Breaks a rule</Badge>
          ) : (
            <Badge tone={after.stable ? 'success' : 'warning'}>
              {after.stable ? 'Stable' : 'Not stable'}
            </Badge>
          )}{' '}
          {narration(board)}
        </p>
        {held ? (
          <Button onClick={() => board.setHeld(null)}>Cancel</Button>
        ) : (
          <Button disabled={moves === 0} onClick={board.undo}>
            <Undo2 /> Undo
          </Button>
        )}
        <Button
          variant="primary"
          disabled={moves === 0 || problems.length > 0}
          pending={save.isPending || save.isSuccess}
          onClick={() => save.mutate({ runId: run.id, teams: board.seating.filter(isTeam) })}
        >
          Save as a new run
        </Button>
      </div>
    </div>
  );
}
