'use client';

import { scoreText } from '@/components/runs/run-wording';
import { Gain, SideDot } from '@/components/runs/score';
import { Triples } from '@/components/runs/triple-list';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import { overallOf } from '@/lib/domain/runs/averages';
import { capitalise, countOf } from '@/lib/domain/side-names';
import type { Board } from './use-board';

const TRIOS_SHOWN = 3;

export function EffectPanel({ board, onListTrios }: { board: Board; onListTrios: () => void }) {
  const { before, after, problems, triples, gains, moves } = board;
  const names = useSideNames();
  const { length: engineers } = board.judge.market.engineers;
  const averageOf = ({ total }: { total: number }) => overallOf(total, engineers);
  const gain = (averageOf(after) ?? 0) - (averageOf(before) ?? 0);
  return (
    <section aria-label="The effect" className="space-y-3 p-3 text-sm">
      <h2 className="sr-only">The effect</h2>
      <div className="grid grid-cols-2 gap-3">
        <Stat
          plain
          label="Overall"
          value={
            <>
              {scoreText(averageOf(after), 1)} <Gain value={gain} digits={1} />
            </>
          }
          hint={`Over all ${countOf(engineers, names.engineer)}, any not placed as 0`}
        />
        <Stat
          plain
          label={`${capitalise(names.engineer.plural)} placed`}
          value={after.filled}
          hint={`of ${engineers}${after.filled === before.filled ? '' : `, was ${before.filled}`}`}
        />
      </div>
      {problems.length > 0 && (
        <Alert tone="danger" title="This cannot be saved">
          <ul className="space-y-1">
            {problems.map((problem) => (
              <li key={problem}>{problem}</li>
            ))}
          </ul>
        </Alert>
      )}
      {moves === 0 && (
        <p className="text-muted">
          Drag someone to a free place, or onto someone else to swap. Or choose them, to see where they would
          be happiest.
        </p>
      )}
      {gains.size > 0 && (
        <div>
          <h3 className="mb-2 text-xs font-medium text-muted">Changes in score</h3>
          <ul aria-label="Changes in score" className="space-y-1">
            {[...gains].map(([id, own]) => (
              <li key={id} className="flex items-center gap-2">
                <SideDot side={board.sideOf(id)} />
                <span className="min-w-0 flex-1">{board.nameOf(id)}</span>
                <Gain value={own} digits={Math.abs(own) < 0.01 ? 1 : 0} />
              </li>
            ))}
          </ul>
        </div>
      )}
      {moves > 0 && triples.length === 0 && (
        <p className="text-muted">No new trio stands out as wanting to be together.</p>
      )}
      {triples.length > 0 && (
        <div>
          <h3 className="mb-2 text-xs font-medium text-muted">
            Would now rather be together{triples.length > TRIOS_SHOWN && `: the ${TRIOS_SHOWN} strongest`}
          </h3>
          <Triples triples={triples.slice(0, TRIOS_SHOWN)} />
        </div>
      )}
      <Button size="sm" className="w-full" onClick={onListTrios}>
        All trios who would rather be together
      </Button>
    </section>
  );
}
