'use client';

import clsx from 'clsx';
import { asPercent } from '@/components/runs/chart-scale';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { LineChart } from '@/components/ui/line-chart';
import { useSideNames } from '@/lib/client/side-names';
import { averageOf, sideAverageOf } from '@/lib/domain/runs/averages';
import type { SweepStep } from '@/lib/domain/runs/sweep-steps';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import type { SweepKind } from './sweep-kinds';

export function SweepCharts({ steps, kind }: { steps: SweepStep[]; kind: SweepKind }) {
  const names = useSideNames();
  const { buys } = kind;
  const rows = steps.map(({ value, stable: figures }) => {
    const [engineer, manager, project] = SIDES.map((side) =>
      asPercent(figures && sideAverageOf(figures.sides[side])),
    );
    const scores = { overall: asPercent(figures && averageOf(figures)), engineer, manager, project };
    return { scores, x: kind.tick(value), count: figures && buys?.count(figures) };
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
      <Card
        title="Average satisfaction"
        description="Stable outcomes only. A side’s line covers all on it who gave preferences, and whoever is not placed counts as 0."
      >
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
          height={260}
        />
      </Card>
    </div>
  );
}
