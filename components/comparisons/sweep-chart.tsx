'use client';

import clsx from 'clsx';
import { asPercent, percentRange } from '@/components/runs/chart-scale';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { LineChart } from '@/components/ui/line-chart';
import { useSideNames } from '@/lib/client/side-names';
import type { Run } from '@/lib/domain/api/run-fields';
import { averageOf, sideAverageOf } from '@/lib/domain/runs/averages';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import { stableFigures, type SweepKind } from './sweep-kinds';

export function SweepCharts({ runs, kind }: { runs: Run[]; kind: SweepKind }) {
  const names = useSideNames();
  const { buys } = kind;
  const rows = runs.map((run) => {
    const figures = stableFigures(run);
    const [engineer, manager, project] = SIDES.map((side) =>
      asPercent(figures && sideAverageOf(figures.sides[side])),
    );
    const scores = { overall: asPercent(figures && averageOf(figures)), engineer, manager, project };
    return { scores, x: kind.tick(kind.valueOf(run)), count: figures && buys?.count(figures) };
  });
  return (
    <div className={clsx('grid gap-6', buys && 'lg:grid-cols-2')}>
      {buys && (
        <Card title={buys.label} description="What it buys. Fewer is better.">
          <BarChart
            label={`${buys.label} across the sweep`}
            data={rows.map(({ x, count }) => ({ x, count }))}
            series={[{ key: 'count', label: buys.label }]}
            xLabel={kind.axis}
            height={260}
          />
        </Card>
      )}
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
          xLabel={kind.axis}
          unit="%"
          yDomain={percentRange(rows.flatMap(({ scores }) => Object.values(scores)))}
          height={260}
        />
      </Card>
    </div>
  );
}
