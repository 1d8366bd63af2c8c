import type { SideFigures } from '../api/run-fields';
import { inPercent } from './plain-words';

/** A score below this is poor. It falls on an edge of the histogram's bins. */
export const POOR_SCORE = 0.5;

/** As it is shown, so that no score reads 50% and is marked poor. */
export const isPoor = (score: number | null) => score !== null && inPercent(score) < inPercent(POOR_SCORE);

/** Among those who are placed and gave preferences. */
export const poorCount = ({ histogram }: SideFigures) =>
  histogram.slice(0, POOR_SCORE * histogram.length).reduce((sum, count) => sum + count, 0);
