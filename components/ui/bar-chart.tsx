'use client';

import { Bar } from 'recharts';
import { ChartFrame, seriesColor, type ChartProps } from './chart-frame';
import { ChartPlot } from './chart-plot';

/** For a histogram, give one row to each bin. */
export function BarChart(chart: ChartProps) {
  return (
    <ChartFrame chart={chart}>
      <ChartPlot chart={{ yDomain: [0, 0], ...chart }}>
        {chart.series.map((series, index) => (
          <Bar
            key={series.key}
            dataKey={series.key}
            name={series.label}
            fill={seriesColor(series, index)}
            radius={[3, 3, 0, 0]}
            maxBarSize={48}
            isAnimationActive={false}
          />
        ))}
      </ChartPlot>
    </ChartFrame>
  );
}
