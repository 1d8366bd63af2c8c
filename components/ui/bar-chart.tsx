import { ChartFrame, type ChartProps } from './chart-frame';
import { LazyPlot } from './lazy-plot';

/** For a histogram, give one row to each bin. */
export function BarChart(chart: ChartProps) {
  return (
    <ChartFrame chart={chart}>
      <LazyPlot chart={{ yDomain: [0, 0], ...chart }} />
    </ChartFrame>
  );
}
