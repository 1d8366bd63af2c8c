import { expect, it } from 'vitest';
import { averageOf, sideAverageOf } from '@/lib/domain/runs/averages';
import { percent } from '@/lib/domain/runs/plain-words';
import { wordPoorCause } from '@/lib/domain/runs/poor-causes';
import { isPoor, poorCount } from '@/lib/domain/runs/poor-scores';
import { standingsOf } from '@/lib/domain/runs/standings';
import { percentOf } from '@/lib/domain/staff-wording';
import { solveChecked } from '@/lib/server/runs/solve-checked';

const wants = (id, more) => ({ id, managers: ['M', 'N'], projects: ['P', 'Q'], ...more });
const MARKET = {
  format: 'tercet-market/1',
  engineers: [wants('A'), wants('B', { gamma: 0.4 }), { id: 'Silent' }],
  managers: [
    { id: 'M', engineers: ['A', 'B'], projects: ['P', 'Q'] },
    { id: 'N', engineers: ['A', 'B'], projects: ['P', 'Q'], gamma: 0 },
  ],
  projects: [
    { id: 'P', engineers: ['A', 'B'], managers: ['M', 'N'] },
    { id: 'Q', engineers: ['B'], combinations: [{ with: ['B', 'N'], satisfaction: 0.495 }] },
  ],
  pins: [
    ['A', 'P'],
    ['M', 'P'],
  ],
};

it('gives HR and staff one value for a score at a half, however it was summed', () => {
  for (const score of [0.225, 0.1 + 0.125, 0.225 - 1e-12])
    expect([percent(score), percentOf(score)]).toEqual(['23%', 23]);
});

it('lets no average rise when the unhappiest team is dissolved', async () => {
  const pinned = [...MARKET.pins, ['B', 'Q']];
  const [whole, cut] = [
    (await solveChecked({ ...MARKET, pins: pinned }, {})).summary.figures,
    (await solveChecked({ ...MARKET, forbids: [['N', 'Q']] }, {})).summary.figures,
  ];
  expect([whole.filled, cut.filled]).toEqual([2, 1]);
  expect(cut.sides.project.mean).toBeGreaterThan(whole.sides.project.mean);
  expect([whole, cut].map(({ sides }) => sideAverageOf(sides.project))).toEqual([(1 + 0.495) / 2, 1 / 2]);
  expect(averageOf(whole)).toBeCloseTo((1 + 0.495 / 3) / 3);
  expect(averageOf(cut)).toBeCloseTo(1 / 3);
  // It reads 50%, so neither the chart nor the list calls it poor.
  expect([isPoor(0.495), poorCount(whole.sides.project)]).toEqual([false, 0]);
});

it('says what costs each poor score most, and what became of their better choice', async () => {
  const projects = MARKET.projects.with(1, {
    id: 'Q',
    combinations: [{ with: ['B', 'N'], satisfaction: 0.2 }],
  });
  const causesUnder = async (engineers) => {
    const result = await solveChecked(
      { ...MARKET, projects, engineers, pins: [...MARKET.pins, ['B', 'Q']] },
      {},
    );
    const scene = { standings: standingsOf(result), roomy: new Set() };
    const words = { nameOf: (id) => id };
    return Object.fromEntries(
      result.summary.poor.map((cause) => [cause.id, wordPoorCause(cause, scene, words)]),
    );
  };
  expect(await causesUnder(MARKET.engineers)).toEqual({
    B: 'Q is their 2nd choice. They wanted P, which is full.',
    N: 'Q is their 2nd choice. They wanted P, which M leads.',
    Q: 'They themselves rated B with N low.',
  });
  const unlisted = MARKET.engineers.with(1, { id: 'B', managers: ['M'] });
  expect((await causesUnder(unlisted)).B).toBe('N is not on their list. They wanted M, who is on P.');
});
