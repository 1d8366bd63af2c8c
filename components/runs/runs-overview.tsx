'use client';

import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import type { Round } from '@/lib/domain/api/rounds';
import { RunList } from './run-list';
import { publicationPath } from './run-paths';
import { SolveCard } from './solve-card';

export function RunsOverview({ round }: { round: Round }) {
  return (
    <div className="space-y-6">
      {round.state === 'closed' && <SolveCard round={round} />}
      {round.state === 'published' && (
        <Alert
          actions={
            <ButtonLink size="sm" href={publicationPath(round.id)}>
              See the publication
            </ButtonLink>
          }
        >
          This round is published. To change its teams, amend or withdraw the publication.
        </Alert>
      )}
      {(round.state === 'draft' || round.state === 'open') && (
        <Alert>Solving starts once the round is closed and its answers are sealed.</Alert>
      )}
      <RunList roundId={round.id} />
    </div>
  );
}
