import type { SideFigures } from '../api/run-fields';

/** A score below this is poor. It falls on an edge of the histogram's bins. */
export const POOR_SCORE = 0.5;

/** Among those who are placed and gave preferences. */
export const poorCount = ({ histogram }: SideFigures) =>
  histogram.slice(0, POOR_SCORE * histogram.length).reduce((sum, count) => sum + count, 0);
