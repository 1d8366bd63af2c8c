import type { ReactNode } from 'react';
import { CartesianGrid, ComposedChart, Tooltip, XAxis, YAxis } from 'recharts';
import { chartFormats, type ChartProps } from './chart-frame';
import { roundTicks } from './round-ticks';

const axis = { tickLine: false, axisLine: false, tick: { fill: 'var(--color-muted)' } };
const tooltipBox = {
  background: 'var(--color-raised)',
  border: '1px solid var(--color-line)',
  borderRadius: 8,
};

function scaleOver(values: number[], finest: number) {
  const ticks = roundTicks(values, finest);
  return { type: 'number', ticks, domain: [ticks[0], ticks.at(-1)!], interval: 0 } as const;
}

/** The grid, axes and tooltip that every chart shares. */
export function ChartPlot({
  chart,
  numericX,
  children,
}: {
  chart: ChartProps;
  numericX?: boolean;
  children: ReactNode;
}) {
  const format = chartFormats(chart);
  const numbers = (values: unknown[]) => values.filter((value) => typeof value === 'number');
  const ys = numbers(chart.data.flatMap((row) => chart.series.map(({ key }) => row[key])));
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={[...chart.data]}
      accessibilityLayer={false}
      barGap={2}
      margin={{ top: 8, right: 12 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...axis}
        dataKey="x"
        tickFormatter={format.x}
        // A few names are all shown, which takes room at both ends.
        {...(!numericX && chart.data.length <= 4 && { padding: { left: 24, right: 24 } })}
        interval="equidistantPreserveStart"
        {...(numericX && scaleOver(numbers(chart.data.map(({ x }) => x)), 0.01))}
      />
      <YAxis
        {...axis}
        width="auto"
        tickFormatter={format.y}
        {...scaleOver([...ys, ...(chart.yDomain ?? [])], 1)}
      />
      <Tooltip
        formatter={format.y}
        labelFormatter={format.x}
        contentStyle={tooltipBox}
        cursor={{ stroke: 'var(--color-line-strong)' }}
        isAnimationActive={false}
      />
      {children}
    </ComposedChart>
  );
}
