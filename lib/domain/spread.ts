import type { Spread } from './api/history';
import { percentOf } from './staff-wording';

/** No figure describes fewer people than this, not counting the one who reads it. */
export const SMALLEST_GROUP = 5;

const BAND_WIDTH = 20;
const MEAN_STEP = 5;
/** A mean at the very end of the scale would be everyone's own score. */
export const MEAN_MARGIN = 10;

/**
 * A side's scores, blurred so that none can be told from them. Bands merge until each holds a group, and
 * together they always span 0 to 100, so an empty stretch gives away no lowest or highest score.
 * The reader knows their `own` scores and could subtract them, so those do not count towards a group.
 */
export function spreadOf(others: number[], own: number[]): Spread | null {
  if (others.length < SMALLEST_GROUP) return null;
  const all = [...others, ...own];
  const countIn = (scores: number[], from: number, to: number) =>
    scores.map(percentOf).filter((percent) => percent >= from && (percent < to || to === 100)).length;

  const edges = [100];
  for (let edge = 100 - BAND_WIDTH; edge > 0; edge -= BAND_WIDTH) {
    const smaller = Math.min(countIn(others, edge, edges[0]), countIn(others, 0, edge));
    if (smaller >= SMALLEST_GROUP) edges.unshift(edge);
  }
  const bands = edges.map((to, index) => {
    const from = edges[index - 1] ?? 0;
    return { from, to, count: countIn(all, from, to) };
  });

  const mean = (100 * all.reduce((sum, score) => sum + score, 0)) / all.length;
  const rounded = MEAN_STEP * Math.round(mean / MEAN_STEP);
  return {
    count: all.length,
    mean: Math.min(100 - MEAN_MARGIN, Math.max(MEAN_MARGIN, rounded)),
    bands: bands.length > 1 ? bands : [],
  };
}

/** Adds the average as HR's pages give it. It starts from the blurred mean, so it tells no more of anyone's score. */
export function withUnplaced(spread: Spread | null, unplaced: number): Spread | null {
  if (!spread || unplaced === 0) return spread;
  const mean = (spread.mean * spread.count) / (spread.count + unplaced);
  return { ...spread, meanWithUnplaced: MEAN_STEP * Math.round(mean / MEAN_STEP) };
}
