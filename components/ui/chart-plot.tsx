import { Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import { chartFormats, seriesColor, type ChartProps } from './chart-frame';
import { roundTicks } from './round-ticks';

const MOST_DOTS = 30;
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

interface ChartPlotProps {
  chart: ChartProps;
  /** Without it, the series are bars. */
  lines?: { dashes: string[]; step?: boolean };
}

export function ChartPlot({ chart, lines }: ChartPlotProps) {
  const numericX = lines && chart.data.every((row) => typeof row.x === 'number');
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
      {chart.series.map((series, index) => {
        const color = seriesColor(series, index);
        const common = { dataKey: series.key, name: series.label, isAnimationActive: false };
        return lines ? (
          <Line
            key={series.key}
            {...common}
            type={lines.step ? 'stepAfter' : 'linear'}
            stroke={color}
            strokeWidth={2}
            strokeDasharray={lines.dashes[index]}
            dot={chart.data.length <= MOST_DOTS && { r: 2, fill: color, strokeDasharray: 'none' }}
          />
        ) : (
          <Bar key={series.key} {...common} fill={color} radius={[3, 3, 0, 0]} maxBarSize={48} />
        );
      })}
    </ComposedChart>
  );
}
