import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { seededBy } from '@/bench/seeded';
import { ruleConflicts } from '@/lib/matching/public-api';
import { NOT_ALLOWED } from '@/lib/matching/solve/model/instance';
import { tripleKey } from '@/lib/matching/solve/model/triple-key';
import { Core } from '@/lib/matching/solve/relax/core';
import { fullDomain } from '@/lib/matching/solve/relax/domain';
import { MarketBounds } from '@/lib/matching/solve/relax/market-bounds';
import { PriceDescent } from '@/lib/matching/solve/relax/price-descent';
import { pricesFor, seatPriceAt, zeroPrices } from '@/lib/matching/solve/relax/prices';
import { priceTriples } from '@/lib/matching/solve/relax/pricing';
import { usualBreadth } from '@/lib/matching/solve/relax/relax-scope';
import { demandsOf, wholeMarket } from '@/lib/matching/solve/relax/scope';
import { findCuts } from '@/lib/matching/solve/team-cuts/find-cuts';
import { takesTeamCuts } from '@/lib/matching/solve/team-cuts/team-cuts';
import { arbitraryMarket } from './arbitrary-market';
import { allMatchings, teamsOf } from './brute-force';
import { marketWithRules } from './market-with-rules';
import { searchOf } from './open-search';

const SEED = Number(process.env.BRUTE_FORCE_SEED ?? 7);
const RUNS = Number(process.env.BRUTE_FORCE_RUNS ?? 400);

/** As pricing does, it leaves out a manager who is not allowed with someone pinned to the project. */
function descentOnCube(search, scope) {
  const { instance, budget } = search;
  const keys = scope.projects.flatMap((project) =>
    scope.managers
      .filter((manager) =>
        instance.pinnedEngineers[project].every((pinned) => instance.isAllowed(pinned, manager, project)),
      )
      .flatMap((manager) =>
        scope.engineers.map((engineer) => tripleKey(instance, engineer, manager, project)),
      ),
  );
  const descent = new PriceDescent(new Core(instance, scope, demandsOf(instance, scope), keys), budget);
  descent.load(fullDomain(descent.core), true);
  return descent;
}

/** A descent that has not run answers no threat, so asking again and again finds every cut that would ever be made. */
function withEveryCut(search) {
  const scope = { ...wholeMarket(search.instance, 0), cuts: [] };
  for (let found; (found = findCuts(search, descentOnCube(search, scope))).length > 0;)
    scope.cuts.push(...found);
  return scope;
}

/** How many times a team answers a cut, by the definition. */
function answersOf(instance, cut, { manager, project, engineers }) {
  if (manager === cut.manager && project === cut.project) return 1;
  const mus = engineers.map((engineer) => {
    instance.evaluate(engineer, manager, project);
    return { engineer, own: instance.engineerMu, manager: instance.managerMu, project: instance.projectMu };
  });
  const mean = (side) => mus.reduce((sum, mu) => sum + mu[side], 0) / mus.length;
  return [
    mus.some(({ engineer, own }) => engineer === cut.engineer && own >= cut.engineerNeed),
    manager === cut.manager && (mean('manager') >= cut.managerNeed || instance.shapes.mustRun[project] === 1),
    project === cut.project && mean('project') >= cut.projectNeed,
  ].filter(Boolean).length;
}

const subsets = (items, most) =>
  items.reduce(
    (all, item) => [...all, ...all.filter(({ length }) => length < most).map((set) => [...set, item])],
    [[]],
  );

/** What the projects' best teams make, found by trying every team. */
function plainProfit(instance, scope, prices) {
  const cutPrices = prices.subarray(seatPriceAt(instance) + 1);
  const bests = scope.projects.map((project) => {
    const pinned = instance.pinnedEngineers[project];
    let best = instance.shapes.mustRun[project] ? -Infinity : 0;
    for (const manager of scope.managers) {
      const valueOf = (engineer) => instance.evaluate(engineer, manager, project);
      const allowed = scope.engineers.filter((engineer) => valueOf(engineer) !== NOT_ALLOWED);
      for (const engineers of subsets(allowed, instance.seats[project])) {
        if (engineers.length === 0 || !pinned.every((engineer) => engineers.includes(engineer))) continue;
        let profit = instance.teamBonus(manager, project) - prices[instance.engineers.count + manager];
        for (const engineer of engineers) profit += valueOf(engineer) - prices[engineer];
        scope.cuts.forEach((cut, place) => {
          if (cutPrices[place] > 0)
            profit += cutPrices[place] * answersOf(instance, cut, { manager, project, engineers });
        });
        best = Math.max(best, profit);
      }
    }
    return best;
  });
  return bests.reduce((sum, best) => sum + best, 0) - cutPrices.reduce((sum, price) => sum + price, 0);
}

const cases = [false, true]
  .flatMap((hasTeamRules) =>
    fc.sample(arbitraryMarket({ mostEngineers: 5, mostOthers: 3, mostSeats: 3, hasTeamRules }), {
      seed: SEED,
      numRuns: RUNS,
    }),
  )
  .map((market) => ({ ...market, quotas: [], together: [], required: [] }))
  .filter((market) => ruleConflicts(market).length === 0)
  .map((market) => ({ market, search: searchOf(market) }))
  .filter(({ search }) => takesTeamCuts(search.instance))
  .map((found) => ({ ...found, scope: withEveryCut(found.search) }))
  .filter(({ scope }) => scope.cuts.length > 0);

test('every stable matching answers every cut', () => {
  expect(cases.length).toBeGreaterThan(100);
  for (const { market, search, scope } of cases) {
    const { engineers, managers, projects } = search.instance;
    for (const matching of allMatchings(market).filter(({ stable }) => stable)) {
      const teams = teamsOf(matching).map((team) => ({
        manager: managers.ids.indexOf(team.manager),
        project: projects.ids.indexOf(team.project),
        engineers: team.engineers.map((id) => engineers.ids.indexOf(id)),
      }));
      const unanswered = scope.cuts.filter(
        (cut) => !teams.some((team) => answersOf(search.instance, cut, team)),
      );
      expect(unanswered, JSON.stringify(market)).toEqual([]);
    }
  }
});

test('at any prices, pricing and a core both find the best that any team makes', () => {
  const random = seededBy('team cuts');
  const larger = ['popular-10x5x5-teams-tau0.05', 'uniform-10x5x5-teams-tau0.1'].flatMap((name) => {
    const market = marketWithRules(name);
    for (const head of [...market.managers, ...market.projects]) head.engineers?.splice(3);
    const search = searchOf(market);
    return Array(8).fill({ market, search, scope: withEveryCut(search) });
  });
  for (const { market, search, scope } of [...cases, ...larger]) {
    const { instance } = search;
    const seatPrice = seatPriceAt(instance);
    const isCharged = (at) => at < seatPrice || (at > seatPrice && random.below(scope.cuts.length) < 8);
    const prices = pricesFor(instance, scope, zeroPrices(instance)).map((_, at) =>
      isCharged(at) ? 0.7 * random.fraction() : 0,
    );
    const plain = plainProfit(instance, scope, prices);
    if (plain === -Infinity) continue;
    const { profit } = priceTriples(
      search,
      scope,
      demandsOf(instance, scope),
      prices,
      usualBreadth(search, scope),
    );
    expect(profit, JSON.stringify(market)).toBeCloseTo(plain, 9);
    const { relaxation, core } = descentOnCube(search, scope);
    expect(relaxation.evaluate(core.localPrices(prices)), JSON.stringify(market)).toBeCloseTo(plain, 9);
  }
});

test('cuts lower the bound of a market where stability costs something, as its whole cube confirms', () => {
  const search = searchOf(generateMarket('renowned-200x52x52-teams-tau0.1'), 6e8);
  const bounds = new MarketBounds(search);
  const plain = bounds.forSeats(0);
  const { bound, prices, scope } = bounds.heedingStability(0);
  expect(bound).toBeLessThan(0.998 * plain.bound);
  expect(search.facts.ceiling(0.1, 0)).toBeLessThanOrEqual(bound + 1e-9);
  expect(search.facts.ceiling(0.11, 0)).toBeGreaterThan(bound);

  const descent = descentOnCube(search, scope);
  descent.prices.set(descent.core.localPrices(prices));
  expect(bound).toBeCloseTo(descent.bound(), 9);
});
