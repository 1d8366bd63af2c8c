'use client';

import { asPercent, percentRange } from '@/components/runs/chart-scale';
import { averageOf } from '@/components/runs/run-wording';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Card } from '@/components/ui/card';
import { LineChart } from '@/components/ui/line-chart';
import { useSideNames } from '@/lib/client/side-names';
import type { Run } from '@/lib/domain/api/run-fields';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';

export const stableFigures = ({ summary }: Run) =>
  summary && isStableStatus(summary.status) ? summary : null;

export function SweepChart({ runs, varies }: { runs: Run[]; varies: 'tau' | 'gamma' }) {
  const names = useSideNames();
  const rows = runs.map((run) => {
    const figures = stableFigures(run);
    const [engineer, manager, project] = SIDES.map((side) => asPercent(figures?.sides[side].mean ?? null));
    const scores = { overall: asPercent(figures && averageOf(figures)), engineer, manager, project };
    const value = asPercent(Number(run.settings[varies]));
    return { scores, x: value === 100 && varies === 'tau' ? 'Any' : String(value) };
  });
  return (
    <Card title="Average satisfaction" description="Only stable outcomes are drawn.">
      <LineChart
        label="Average satisfaction across the sweep"
        data={rows.map(({ x, scores }) => ({ x, ...scores }))}
        series={[
          { key: 'overall', label: 'Overall', tone: 'accent' },
          ...SIDES.map((side) => ({
            key: side,
            label: capitalise(names[side].plural),
            tone: SIDE_TONES[side],
          })),
        ]}
        xLabel={varies === 'tau' ? 'Tolerance, in points' : 'Weight of the first list (%)'}
        unit="%"
        yDomain={percentRange(rows.flatMap(({ scores }) => Object.values(scores)))}
        height={260}
      />
    </Card>
  );
}
