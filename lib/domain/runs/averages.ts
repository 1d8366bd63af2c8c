/** HR's averages. Whoever has no team counts as 0, so that leaving someone out never raises one. */
import type { RunFigures, SideFigures } from '../api/run-fields';

/** The solver's total, shared among all the round's engineers: each brings the mean of their trio's three scores. */
export const overallOf = (total: number, engineers: number) => (engineers > 0 ? total / engineers : null);

export const averageOf = ({ total, sides }: RunFigures) => overallOf(total, sides.engineer.count);

export const answeredCount = ({ count, silent }: SideFigures) => count - silent;

const scoredCount = ({ histogram }: SideFigures) => histogram.reduce((sum, count) => sum + count, 0);

export const unplacedAnswerers = (figures: SideFigures) => answeredCount(figures) - scoredCount(figures);

/** Over everyone on the side who gave preferences. The stored `mean` covers only those who are placed. */
export function sideAverageOf(figures: SideFigures): number | null {
  const answered = answeredCount(figures);
  return answered > 0 ? ((figures.mean ?? 0) * scoredCount(figures)) / answered : null;
}
