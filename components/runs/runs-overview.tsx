'use client';

import type { Round } from '@/lib/domain/api/rounds';
import { RunList } from './run-list';
import { SolveCard } from './solve-card';

export function RunsOverview({ round }: { round: Round }) {
  return (
    <div className="space-y-6">
      {round.state === 'closed' && <SolveCard round={round} />}
      <RunList roundId={round.id} />
    </div>
  );
}
