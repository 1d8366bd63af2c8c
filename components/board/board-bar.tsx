'use client';

import clsx from 'clsx';
import { Undo2, X } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { runPath } from '@/components/runs/run-paths';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { ErrorAlert } from '@/components/ui/form';
import { IconButton } from '@/components/ui/icon-button';
import { useApiMutation } from '@/lib/client/use-api';
import type { Run } from '@/lib/domain/api/run-fields';
import { saveEditedRunOp } from '@/lib/domain/api/runs';
import { isTeam } from '@/lib/domain/runs/seating';
import { countOf, PEOPLE } from '@/lib/domain/side-names';
import type { Board } from './use-board';

function narration({ held, nameOf, moves, said, problems, gains, triples, unplaced }: Board): string {
  if (held) return `Moving ${nameOf(held.person)}. Choose a free place, or someone to swap with.`;
  if (moves === 0)
    return `No changes yet.${unplaced.length > 0 ? ` ${countOf(unplaced.length, PEOPLE)} not placed.` : ''}`;
  if (problems.length > 0) return `${said} ${problems[0]}`;
  const gainers = [...gains.values()].filter((gain) => gain > 0).length;
  const strongest = triples.find(({ tolerated }) => !tolerated);
  const pull =
    strongest &&
    ` ${strongest.engineer.name}, ${strongest.manager.name} and ${strongest.project.name} would now rather be together.`;
  return `${said} In all: ${gainers} better off, ${gains.size - gainers} worse off.${pull ?? ''}`;
}

interface BoardBarProps {
  board: Board;
  run: Run;
  canSave: boolean;
  /** Goes before the buttons. */
  children: ReactNode;
}

/** Stays in view, and tells a screen reader what each move did. */
export function BoardBar({ board, run, canSave, children }: BoardBarProps) {
  const router = useRouter();
  const save = useApiMutation(saveEditedRunOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(runPath({ ...run, id })),
  });
  const { held, moves, problems, after } = board;
  return (
    <div className="space-y-2 p-3">
      <ErrorAlert error={save.error} />
      <p role="status" className="text-sm max-lg:line-clamp-3">
        {problems.length > 0 ? (
          <Badge tone="danger">Breaks a rule</Badge>
        ) : (
          <Badge tone={after.stable ? 'success' : 'warning'}>{after.stable ? 'Stable' : 'Not stable'}</Badge>
        )}{' '}
        {narration(board)}
      </p>
      <div className="flex gap-2">
        {children}
        {held ? (
          <IconButton label="Cancel" variant="secondary" onClick={() => board.setHeld(null)}>
            <X />
          </IconButton>
        ) : (
          <IconButton label="Undo" variant="secondary" disabled={moves === 0} onClick={board.undo}>
            <Undo2 />
          </IconButton>
        )}
        <Button
          variant="primary"
          className={clsx('flex-1', held && 'max-lg:hidden')}
          disabled={!canSave || moves === 0 || problems.length > 0}
          pending={save.isPending}
          onClick={() => save.mutate({ runId: run.id, teams: board.seating.filter(isTeam) })}
        >
          {run.published || run.pending ? 'Save as an amendment' : 'Save as a new run'}
        </Button>
      </div>
    </div>
  );
}
