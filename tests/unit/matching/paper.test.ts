import { describe, expect, test } from 'vitest';
import { METHODS } from '@/lib/matching/market/result';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';
import { marketOf, PAPER_TABLES, paperCompany, teamsOfTriples } from './samples';

/** The company with only the first so many managers and projects. */
function companyOf(managerCount, projectCount) {
  const { engineers, managers, projects } = paperCompany();
  const dropped = [...managers.slice(managerCount), ...projects.slice(projectCount)].map(({ id }) => id);
  const market = marketOf(engineers, managers.slice(0, managerCount), projects.slice(0, projectCount));
  return JSON.parse(JSON.stringify(market), (key, value) => (dropped.includes(key) ? undefined : value));
}

describe.each(METHODS)('the %s method', (method) => {
  const entries = PAPER_TABLES.best.filter(({ settings }) => method === 'auto' || settings.tau === 0.2);
  test.each<(typeof entries)[number]>(entries)(
    'finds the best stable matching under $settings',
    async (best) => {
      const result = await solveMarket(paperCompany(), { method, settings: best.settings });
      expect(result).toMatchObject({
        status: 'optimal',
        teams: teamsOfTriples(best.triples),
        bound: result.total,
      });
      expect(result.total).toBeCloseTo(best.total, 8);
      expect(result.blocking).toBeCloseTo(best.blocking, 8);
    },
  );

  test('Table 10: empty, null and non-numeric preferences warn and go on', async () => {
    const market = paperCompany();
    market.engineers[0].managers = [];
    market.engineers[1].projects = null;
    Object.assign(market.engineers[2].managers, { B1: null, B2: 'high', B3: true });
    const { status, filled, warnings } = await solveMarket(market, { method });
    expect([status, filled]).toEqual(['optimal', 5]);
    expect(warnings).toEqual([
      expect.stringMatching(/A3's list of managers .* B1 \(null\), B2 \("high"\), B3 \(true\)/),
      expect.stringMatching(/empty list .* A1's list of managers, A2's list of projects/),
    ]);
  });

  test('Table 10: a negative preference is refused by name', async () => {
    const market = paperCompany();
    market.managers[1].projects.C3 = -2;
    await expect(solveMarket(market, { method })).rejects.toThrow(
      /B2's list of projects gives C3 a negative score/,
    );
  });

  test('Table 10: three managers staff three of five projects, and the other two are reported', async () => {
    const { status, teams, vacancies } = await solveMarket(companyOf(3, 5), { method });
    expect([status, teams.length]).toEqual(['optimal', 3]);
    expect(vacancies).toMatchObject(Array(2).fill({ unstaffed: true, why: 'too-few-people' }));
    expect(new Set([...teams, ...vacancies].map(({ project }) => project)).size).toBe(5);
  });

  test('Table 10: fifteen engineers compete for two projects', async () => {
    const { status, filled, unplaced } = await solveMarket(companyOf(12, 2), { method });
    expect([status, filled, unplaced.engineers.length]).toEqual(['optimal', 2, 13]);
  });
});

test.each<(typeof PAPER_TABLES.printed)[number]>(PAPER_TABLES.printed)(
  'the checker reproduces the table printed for gamma $gamma',
  ({ gamma, rankOrigin, triples, printedSatisfaction, total, blocking, stable }) => {
    const report = checkMatching(paperCompany(), teamsOfTriples(triples), {
      settings: { gamma, rankOrigin },
    });
    expect(report).toMatchObject({ valid: true, stable });
    expect(report.total).toBeCloseTo(total, 8);
    expect(report.blocking).toBeCloseTo(blocking, 8);
    // The paper's 0.773 for A3 is a misprint of 0.733.
    const printed = printedSatisfaction
      .flat()
      .map((figure, index) => (gamma === 0.5 && index === 0 ? 0.733 : figure));
    expect(triples.flat().map((id) => Number(report.satisfaction[id]!.toFixed(3)))).toEqual(printed);
  },
);

test("the paper's Example 1 blocks with strength 1", () => {
  const market = marketOf(
    [{ id: 'a', managers: ['b1', 'b2'], projects: ['c1', 'c2'] }],
    ['b1', 'b2'].map((id) => ({ id, engineers: ['a'], projects: ['c1', 'c2'] })),
    ['c1', 'c2'].map((id) => ({ id, engineers: ['a'], managers: ['b1', 'b2'] })),
  );
  const report = checkMatching(market, teamsOfTriples([['a', 'b2', 'c2']]));
  expect(report).toMatchObject({ stable: false, blocking: 1, satisfaction: { a: 0, b2: 0, c2: 0 } });
  expect(report.blockingTriples[0]).toMatchObject({
    engineer: 'a',
    manager: 'b1',
    project: 'c1',
    strength: 1,
  });
});
