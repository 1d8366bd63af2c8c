'use client';

import { SIDE_TONES } from '@/components/shell/side-tones';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { Meter } from '@/components/ui/progress-bar';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { getDashboardOp } from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import { DemandTable } from './demand-table';
import { ReadinessList } from './readiness-list';

export function RoundDashboard({ round }: { round: Round }) {
  const names = useSideNames();
  const { data, error } = useApiQuery(getDashboardOp, { roundId: round.id });
  if (!data) return error ? <ErrorAlert error={error} /> : <Skeleton rows={8} />;

  const { answers, demand, readiness, seats } = data;
  const confirmed = SIDES.reduce((sum, side) => sum + answers[side].confirmed, 0);
  const teamSize = (seats / Math.max(1, answers.project.total)).toLocaleString('en', {
    maximumFractionDigits: 1,
  });
  return (
    <div className="space-y-6">
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card
          title="Answers"
          description={`A saved answer counts, confirmed or not. Confirmed so far: ${confirmed}.`}
        >
          <div className="space-y-4">
            {SIDES.map((side) => {
              const { answered, total } = answers[side];
              return (
                <Meter
                  key={side}
                  label={capitalise(names[side].plural)}
                  value={answered}
                  max={Math.max(1, total)}
                  valueText={`${answered} of ${total}`}
                  tone={SIDE_TONES[side]}
                />
              );
            })}
          </div>
        </Card>
        <Card title="Readiness">
          <ReadinessList
            concerns={readiness}
            roundId={round.state === 'published' || round.state === 'cancelled' ? undefined : round.id}
          />
        </Card>
      </div>
      {round.openedAt && (
        <div className="grid items-start gap-6 lg:grid-cols-2">
          <DemandTable
            side="project"
            rows={demand.projects}
            description={`How many ${names.engineer.plural} rank each first, or in their top three.`}
          />
          <DemandTable
            side="manager"
            rows={demand.managers}
            description={`Seats in the average team: ${teamSize}.`}
          />
        </div>
      )}
      {round.seal && round.closedAt && (
        <p className="text-sm wrap-anywhere text-muted">Seal (SHA-256): {round.seal}</p>
      )}
    </div>
  );
}
