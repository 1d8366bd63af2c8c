'use client';

import clsx from 'clsx';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import type { Run } from '@/lib/domain/api/run-fields';
import { seatKey } from '@/lib/domain/runs/seating';
import { Bench } from './bench';
import { BoardBar } from './board-bar';
import { EffectPanel } from './effect-panel';
import { MoveFields } from './move-fields';
import { Prospects } from './prospects';
import { TriosDialog } from './trios-dialog';
import type { Board } from './use-board';
import type { BoardView } from './use-board-view';

interface SidePanelProps {
  board: Board;
  view: BoardView;
  run: Run;
  canSave: boolean;
}

/** A column beside the teams. On a narrow screen it folds down to its bar, at the foot. */
export function SidePanel({ board, view, run, canSave }: SidePanelProps) {
  const { held } = board;
  const [isUnfolded, setUnfolded] = useState(held !== null);
  const [listsTrios, setListsTrios] = useState(useSearchParams().get('show') === 'trios');
  const details = useRef<HTMLDivElement>(null);

  // Each person's places start at the top. It waits a frame, so that nothing shifts as a drag begins.
  useEffect(() => void requestAnimationFrame(() => details.current?.scrollTo({ top: 0 })), [held]);

  return (
    <aside
      aria-label="Moves"
      className="panel sticky z-10 flex flex-col max-lg:bottom-2 max-lg:mt-auto max-lg:bg-raised max-lg:shadow-overlay lg:top-3 lg:h-[calc(100dvh-5.125rem)] lg:w-80 lg:shrink-0"
    >
      <div
        ref={details}
        className={clsx(
          'relative flex min-h-0 flex-1 flex-col overflow-y-auto border-b max-lg:max-h-[55dvh]',
          !isUnfolded && 'max-lg:hidden',
        )}
      >
        <Bench board={board} sought={view.sought} />
        <div className="border-y p-3">
          <MoveFields board={board} />
        </div>
        {held ? (
          <Prospects
            key={seatKey(held)}
            board={board}
            seat={held}
            onReveal={(project) => {
              setUnfolded(false);
              view.reveal(project);
            }}
          />
        ) : (
          <EffectPanel board={board} onListTrios={() => setListsTrios(true)} />
        )}
      </div>
      <BoardBar board={board} run={run} canSave={canSave}>
        <Button
          aria-expanded={isUnfolded}
          className={clsx('lg:hidden', held && 'flex-1')}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {held ? 'Best places' : <span className="sr-only">Who is not placed, and the effect</span>}
          {isUnfolded ? <ChevronDown /> : <ChevronUp />}
        </Button>
      </BoardBar>
      {listsTrios && <TriosDialog board={board} onClose={() => setListsTrios(false)} />}
    </aside>
  );
}
