import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMatching, ruleConflicts, solveMarket } from '@/lib/matching/public-api';
import { arbitraryMarket } from './arbitrary-market';
import { allMatchings, bestOf, teamsOf } from './brute-force';
import { proveAlone } from './open-search';

const SEED = Number(process.env.BRUTE_FORCE_SEED ?? 7);
const RUNS = Number(process.env.BRUTE_FORCE_RUNS ?? 400);

/** Over the stable matchings that fill so many seats. */
const highest = (figure, matchings, seats) =>
  Math.max(
    ...matchings.filter(({ stable, filled }) => stable && filled === seats).map((found) => found[figure]),
  );

/** So many, evenly spread. */
const some = (items, count) => items.filter((_, index) => index % Math.ceil(items.length / count) === 0);

describe.each([
  { mostEngineers: 4, mostOthers: 4, mostSeats: 1, methods: ['auto', 'shortest-path'] as const },
  { mostEngineers: 5, mostOthers: 3, mostSeats: 3, methods: ['auto'] as const },
  { mostEngineers: 4, mostOthers: 3, mostSeats: 1, hasTeamRules: true, methods: ['auto'] as const },
  { mostEngineers: 5, mostOthers: 3, mostSeats: 3, hasTeamRules: true, methods: ['auto'] as const },
])('markets with up to $mostSeats seats a project (team rules: $hasTeamRules)', ({ methods, ...shape }) => {
  const cases = fc.sample(arbitraryMarket(shape), { seed: SEED, numRuns: RUNS }).map((market) => {
    const invalid = [];
    const matchings = allMatchings(market, (matching) => invalid.push(matching));
    return { market, matchings, invalid, best: bestOf(matchings), label: JSON.stringify(market) };
  });

  test('the sample has every outcome', () => {
    expect(new Set(cases.map(({ best }) => best.status))).toEqual(
      new Set(['optimal', 'none-stable', 'infeasible']),
    );
  });

  test.each(methods)('%s finds the best matching and proves it', async (method) => {
    for (const { market, matchings, best, label } of cases) {
      const result = await solveMarket(market, { method });
      expect(result.status, label).toBe(best.status);
      if (best.status === 'infeasible') continue;
      expect([result.filled, result.filledBound], label).toEqual([best.filled, best.filled]);
      expect(result.score, label).toBeCloseTo(best.score, 7);
      expect(result.bound + 1e-7, label).toBeGreaterThanOrEqual(highest('total', matchings, best.filled));
      if (best.status === 'none-stable') expect(result.blocking, label).toBeCloseTo(best.blocking, 8);
    }
  });

  test.each(methods)('%s claims nothing false when its budget runs out', async (method) => {
    let unproven = 0;
    for (const [index, { market, matchings, best, label }] of cases.entries()) {
      const result = await solveMarket(market, { method, effort: [1e-9, 5e-6, 3e-5, 1e-4][index % 4] });
      if (['stable', 'unresolved'].includes(result.status)) unproven++;
      else expect(result.status, label).toBe(best.status);
      const stable = matchings.filter((matching) => matching.stable);
      expect(result.filledBound, label).toBeGreaterThanOrEqual(
        Math.max(0, ...stable.map(({ filled }) => filled)),
      );
      expect(result.bound + 1e-7, label).toBeGreaterThanOrEqual(highest('total', matchings, result.filled));
      expect(result.scoreBound + 1e-7, label).toBeGreaterThanOrEqual(
        highest('score', matchings, result.filled),
      );
    }
    expect(unproven).toBeGreaterThan(20);
  });

  test('the prover needs no heuristic to get there', () => {
    for (const { market, best, label } of cases.filter(({ market }) => ruleConflicts(market).length === 0)) {
      const proof = proveAlone(market);
      expect([proof.isDone, proof.isValid], label).toEqual([true, best.status !== 'infeasible']);
      if (!proof.isValid) continue;
      expect(proof.best.filled, label).toBe(best.filled);
      expect(proof.score, label).toBeCloseTo(best.score, 7);
      expect(proof.best.level, label).toBeCloseTo(Math.max(best.blocking, market.settings.tau), 8);
    }
  });

  test('the checker agrees on matchings good and bad', () => {
    for (const { market, matchings, invalid, label } of cases) {
      for (const matching of some(invalid, 4))
        expect(checkMatching(market, teamsOf(matching)).valid, label).toBe(false);
      for (const matching of some(matchings, 8)) {
        const report = checkMatching(market, teamsOf(matching));
        expect(report, label).toMatchObject({
          valid: true,
          stable: matching.stable,
          filled: matching.filled,
        });
        expect(report.total, label).toBeCloseTo(matching.total, 9);
        expect(report.score, label).toBeCloseTo(matching.score, 9);
        expect(report.blocking, label).toBeCloseTo(matching.blocking, 9);
      }
    }
  });

  test('rules are said to conflict only when no matching keeps them, and pins alone whenever none does', () => {
    for (const { market, best, label } of cases) {
      const isSaid = ruleConflicts(market).length > 0;
      if (isSaid || !shape.hasTeamRules) expect(isSaid, label).toBe(best.status === 'infeasible');
    }
  });

  test.runIf(shape.hasTeamRules)('the rules that a conflict names clash by themselves', async () => {
    let narrowed = 0;
    for (const { market, label } of cases.filter(({ best }) => best.status === 'infeasible')) {
      const [{ rules }] = (await solveMarket(market)).conflicts;
      if (!rules) continue;
      expect(allMatchings(withOnly(rules, market)), label).toEqual([]);
      if (ruleConflicts(market).length > 0) continue;
      narrowed++;
      for (const rule of rules.filter(({ kind }) => kind !== 'seats')) {
        const others = rules.filter((other) => other !== rule);
        expect(allMatchings(withOnly(others, market)).length, label).toBeGreaterThan(0);
      }
    }
    expect(narrowed).toBeGreaterThan(5);
  });
});

function withOnly(rules, market) {
  const named = (kind) => rules.filter((rule) => rule.kind === kind);
  const keepingVetoes = (agent) =>
    named('vetoes').some((rule) => rule.agent === agent.id) ? agent : { ...agent, vetoes: [] };
  return {
    ...market,
    settings: { ...market.settings, tau: 1, floor: named('floor')[0]?.floor ?? null },
    engineers: market.engineers.map(keepingVetoes),
    managers: market.managers.map(keepingVetoes),
    projects: market.projects.map(keepingVetoes),
    pins: named('pin').map(({ person, project }) => [person, project]),
    forbids: named('forbid').map(({ ids }) => ids),
    loads:
      named('loads').length > 0 ? market.loads : Object.fromEntries(market.managers.map(({ id }) => [id, 9])),
    quotas: named('quota'),
    required: named('required').map(({ project }) => project),
    together: named('together').map(({ engineers }) => engineers),
  };
}
