'use client';

import { Line } from 'recharts';
import { ChartFrame, seriesColor, type ChartProps } from './chart-frame';
import { ChartPlot } from './chart-plot';

// Lines differ in pattern as well as colour, for colour-blind readers and grey print.
const patterns = ['none', '6 3', '2 3', '8 3 2 3'];
const MOST_DOTS = 30;

export function LineChart({ step, ...chart }: ChartProps & { step?: boolean }) {
  const dashes = chart.series.map((_, index) => patterns[index % patterns.length]);
  return (
    <ChartFrame chart={chart} dashes={dashes}>
      <ChartPlot chart={chart} numericX={chart.data.every((row) => typeof row.x === 'number')}>
        {chart.series.map((series, index) => (
          <Line
            key={series.key}
            type={step ? 'stepAfter' : 'linear'}
            dataKey={series.key}
            name={series.label}
            stroke={seriesColor(series, index)}
            strokeWidth={2}
            strokeDasharray={dashes[index]}
            dot={
              chart.data.length <= MOST_DOTS && {
                r: 2,
                fill: seriesColor(series, index),
                strokeDasharray: 'none',
              }
            }
            isAnimationActive={false}
          />
        ))}
      </ChartPlot>
    </ChartFrame>
  );
}
