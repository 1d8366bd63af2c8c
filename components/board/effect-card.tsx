'use client';

import { scoreText } from '@/components/runs/run-wording';
import { Gain, SideDot } from '@/components/runs/score';
import { TripleList } from '@/components/runs/triple-list';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { Stat } from '@/components/ui/stat';
import { overallOf } from '@/lib/domain/runs/averages';
import type { Board } from './use-board';

export function EffectCard({ board }: { board: Board }) {
  const { before, after, problems, triples, gains, moves } = board;
  const averageOf = ({ total }: { total: number }) => overallOf(total, board.engineerCount);
  const gain = (averageOf(after) ?? 0) - (averageOf(before) ?? 0);
  return (
    <Card title="The effect" headingLevel={3} aria-label="The effect" className="max-lg:order-last">
      <div className="space-y-4 text-sm">
        <div className="grid grid-cols-2 gap-3">
          <Stat
            plain
            label="Satisfaction"
            value={
              <>
                {scoreText(averageOf(after), 1)} <Gain value={gain} digits={1} />
              </>
            }
          />
          <Stat
            plain
            label="Seats filled"
            value={after.filled}
            hint={after.filled !== before.filled && `was ${before.filled}`}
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
            Make a move to see who gains, who loses, and who would then rather be together.
          </p>
        )}
        {gains.size > 0 && (
          <div>
            <h4 className="mb-2 text-xs font-medium text-muted">Changes in score</h4>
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
            <h4 className="mb-2 text-xs font-medium text-muted">Would now rather be together</h4>
            <TripleList triples={triples} />
          </div>
        )}
      </div>
    </Card>
  );
}
