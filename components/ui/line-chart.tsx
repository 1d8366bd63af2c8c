import { ChartFrame, type ChartProps } from './chart-frame';
import { LazyPlot } from './lazy-plot';

// Lines differ in pattern as well as colour, for colour-blind readers and grey print.
const patterns = ['none', '6 3', '2 3', '8 3 2 3'];

export function LineChart({ step, ...chart }: ChartProps & { step?: boolean }) {
  const dashes = chart.series.map((_, index) => patterns[index % patterns.length]);
  return (
    <ChartFrame chart={chart} dashes={dashes}>
      <LazyPlot chart={chart} lines={{ dashes, step }} />
    </ChartFrame>
  );
}
