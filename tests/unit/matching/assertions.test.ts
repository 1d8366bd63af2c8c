import { afterEach, describe, expect, test, vi } from 'vitest';
import { Move } from '@/lib/matching/solve/anneal/move';
import { ThreatPool } from '@/lib/matching/solve/anneal/threat-pool';
import { STEPS } from '@/lib/matching/solve/assertions/assertions';
import { Facts } from '@/lib/matching/solve/facts';
import { Incumbent } from '@/lib/matching/solve/incumbent';
import { BlockingScan } from '@/lib/matching/solve/model/blocking-scan';
import { Board } from '@/lib/matching/solve/model/board';
import { emptyMatching, Instance, NOBODY } from '@/lib/matching/solve/model/instance';
import { keysOf } from '@/lib/matching/solve/model/triple-key';
import { solveByShortestPath } from '@/lib/matching/solve/path/shortest-path';
import { Core } from '@/lib/matching/solve/relax/core';
import { MarketBounds } from '@/lib/matching/solve/relax/market-bounds';
import { PriceDescent } from '@/lib/matching/solve/relax/price-descent';
import { startingPrices } from '@/lib/matching/solve/relax/prices';
import { Relaxation } from '@/lib/matching/solve/relax/relaxation';
import { demandsOf, wholeMarket } from '@/lib/matching/solve/relax/scope';
import { Shortlister } from '@/lib/matching/solve/relax/shortlister';
import { Mender } from '@/lib/matching/solve/rematch/mender';
import { solveAuto } from '@/lib/matching/solve/solve-auto';
import { BranchAndBound } from '@/lib/matching/solve/tree/branch-and-bound';
import { Brancher } from '@/lib/matching/solve/tree/branching';
import { Census } from '@/lib/matching/solve/tree/census';
import { Prover } from '@/lib/matching/solve/tree/prover';
import { SeatCount } from '@/lib/matching/solve/tree/seat-count';
import { Threats } from '@/lib/matching/solve/tree/threats';
import { marketWithRules, marketWithTeamRules, QUOTAS } from './market-with-rules';
import { searchOf } from './open-search';

const SINGLE_SEATS = marketWithRules('uniform-12x10x10-tau0');
const TEAMS = marketWithRules('popular-22x6x6-teams-tau0.1');
/** So few managers that only the largest projects can fill the seats, and they must be full. */
const FEW_MANAGERS = marketWithRules('popular-20x4x7-teams-tau0.1');
const MARKETS = {
  'single seats at tau 0': SINGLE_SEATS,
  'shared reputations': marketWithRules('popular-16x16x16'),
  'short lists and a floor': marketWithRules('shortlist-20x20x20-tau0.1', { floor: 0.1 }),
  teams: TEAMS,
  'teams with few managers': FEW_MANAGERS,
  'teams, short lists and a floor': marketWithRules('shortlist-36x12x10-teams', { floor: 0.2 }),
  'teams with a floor that leaves seats empty': marketWithRules('uniform-20x5x6-teams-tau0.1', {
    floor: 0.3,
  }),
};

/** For the prover's rarer rules: a pinned member cannot be replaced, and a project with spare seats may not run. */
const MUCH_PINNED = ['popular-20x5x5-teams-tau0.1-seed2', 'uniform-14x8x8-teams-tau0.1-seed2'].map((name) => {
  const market = marketWithRules(name);
  market.pins.push(['E8', 'P3'], ['E9', 'P4'], ['E10', 'P5']);
  return { name, market };
});

const TOGETHER = [['E10', 'E11']];
const WITH_TEAM_RULES = {
  'loads at one seat a project': marketWithTeamRules('uniform-14x7x10-tau0'),
  'quotas and fairness': marketWithTeamRules('popular-18x5x7-teams-tau0.05', {
    quotas: QUOTAS,
    settings: { fairness: 1 },
  }),
  'a list and a floor': marketWithTeamRules('uniform-18x5x7-teams-tau0', {
    together: TOGETHER,
    settings: { floor: 0.15 },
  }),
  'caps on every team': marketWithTeamRules('popular-18x5x7-teams-tau0.1', {
    together: TOGETHER,
    quotas: [...QUOTAS, { group: 'rivals', max: 1 }, { max: 4 }],
  }),
};

const prove = (search) => new Prover(search, new MarketBounds(search)).run(search.budget.total);

/** Everything that a search leaves behind. The next random number shows that none was drawn on the side. */
function traceOf({ incumbent: { best }, facts, budget, random }) {
  const bounds = [facts.filledBound(best.level), facts.ceiling(best.level, best.filled)];
  return { best, bounds, work: budget.spent, next: random.fraction() };
}

const bestKnown = new Map();
/** A search that no step may cut off from the best matching that a longer search finds. */
function assertingSearch(market, work) {
  if (!bestKnown.has(market)) {
    const longer = searchOf(market, 4e7);
    solveAuto(longer);
    bestKnown.set(market, longer.incumbent.best.matching);
  }
  const search = searchOf(market, work, { asserts: true });
  search.assertions.addWitness(bestKnown.get(market));
  return search;
}

test('every step passes its checks on markets of 30 to 60 agents, and they change no search', () => {
  const runs = Object.entries(MARKETS).flatMap(([name, market]) => [
    { name, market, solve: solveAuto, work: 1.2e7 },
    { name, market, solve: prove, work: 1e7 },
  ]);
  runs.push(...MUCH_PINNED.map((run) => ({ ...run, solve: prove, work: 8e6 })));
  for (const [name, market] of Object.entries(WITH_TEAM_RULES))
    runs.push({ name, market, solve: solveAuto, work: 2e6 }, { name, market, solve: prove, work: 4e6 });
  runs.push({ name: 'paths', market: SINGLE_SEATS, solve: solveByShortestPath, work: 2e5 });
  const passed = new Set();
  for (const { name, market, solve, work } of runs) {
    const [plain, asserting] = [searchOf(market, work), assertingSearch(market, work)];
    solve(plain);
    solve(asserting);
    expect(traceOf(asserting), name).toEqual(traceOf(plain));
    for (const step of asserting.assertions.passed.keys()) passed.add(step);
  }
  expect(passed).toEqual(new Set(STEPS));
});

describe('a planted fault is caught, and its step is named', () => {
  afterEach(() => vi.restoreAllMocks());

  /** Runs `change` after each call of a method, to replace its result or to spoil its object. */
  function after(type, method, change) {
    const original = type.prototype[method];
    vi.spyOn(type.prototype, method).mockImplementation(function (...args) {
      const result = original.apply(this, args);
      return change(result, this, ...args) ?? result;
    });
  }

  const plus = (amount) => (result) => result + amount;
  const stub = (type, method, result = undefined) => vi.spyOn(type.prototype, method).mockReturnValue(result);

  const faults = {
    'triple value': {
      plant: () => after(Instance, 'mayLead', () => true),
      solve: () => searchOf(SINGLE_SEATS, 0, { asserts: true }),
    },
    board: {
      plant: () => after(Board, 'refresh', (_, board, project) => void (board.projectNow[project] *= 0.999)),
    },
    incumbent: { plant: () => after(BlockingScan, 'strongest', plus(-0.01)) },
    fact: { plant: () => after(Facts, 'ceiling', plus(-0.5)), solve: prove },
    'move gain': { plant: () => after(Move, 'gain', plus(1e-6)) },
    'move relief': { plant: () => after(ThreatPool, 'mostRelief', (relief) => relief / 4) },
    'move penalty': { plant: () => after(ThreatPool, 'assess', plus(1e-6)) },
    'broken rules': { plant: () => [after(Board, 'breach', plus(1)), stub(Incumbent, 'offer', null)] },
    survey: { plant: () => after(ThreatPool, 'survey', () => 0) },
    'blocker list': {
      plant: () => stub(BlockingScan, 'scanManager'),
      solve: (search) => new Mender(search, null, 0).blockersOf(search.incumbent.best.matching),
    },
    'market bound': { plant: () => after(PriceDescent, 'boundFrom', plus(-1e-6)), solve: prove },
    pricing: {
      plant: () =>
        after(Shortlister, 'shortlist', (_, list, _manager, capacity) => {
          if (capacity === Infinity && list.size > 1) list.size--;
        }),
      solve: prove,
    },
    demands: {
      solve(search) {
        const { instance } = search;
        const scope = wholeMarket(instance, 0);
        const demands = { ...demandsOf(instance, scope), needsEngineer: () => true };
        const keys = keysOf(instance, bestKnown.get(SINGLE_SEATS), scope.engineers);
        const quest = { level: 1, needed: 0, outside: emptyMatching(instance), consider: () => null };
        new BranchAndBound(
          search,
          new Core(instance, scope, demands, keys),
          startingPrices(instance, scope),
          quest,
        );
      },
    },
    propagation: { plant: () => after(Census, 'highestMean', plus(-0.05)), solve: prove, market: TEAMS },
    'stability cut': {
      plant: () =>
        after(Threats, 'isAnsweredBy', (isAnswer, _, _threat, triple) => isAnswer && triple % 2 === 0),
      solve: prove,
    },
    'node bound': { plant: () => after(PriceDescent, 'descend', plus(-1e-6)), solve: prove },
    'reduced cost': {
      plant: () =>
        after(Relaxation, 'losses', (_, __, _prices, losses) => losses.set(losses.map(plus(0.01)))),
      solve: prove,
    },
    branching: { plant: () => after(Brancher, 'children', (children) => children.slice(1)), solve: prove },
    leaf: { plant: () => after(Brancher, 'undecidedEngineer', () => NOBODY), solve: prove },
    'path blocking': {
      plant: () => [
        after(Instance, 'evaluate', (_, instance) => void (instance.engineerMu = 1 - instance.engineerMu)),
        stub(Incumbent, 'offer', null),
      ],
      solve: solveByShortestPath,
    },
  };

  test.each(STEPS)('%s', (step) => {
    const { plant, solve = solveAuto, market = SINGLE_SEATS } = faults[step];
    const search = assertingSearch(market, 3e7);
    plant?.();
    expect(() => solve(search)).toThrow(`Solver assertion "${step}" failed`);
  });

  test('a cut that asks too high a mean', () => {
    const search = assertingSearch(FEW_MANAGERS, 3e7);
    after(Threats, 'surplusFor', (surplus) => surplus && surplus - 0.05);
    expect(() => prove(search)).toThrow('Solver assertion "stability cut" failed');
  });

  test('a count of the seats that asks too large a team', () => {
    const search = assertingSearch(FEW_MANAGERS, 3e7);
    after(SeatCount, 'take', (_, { fewest }) => void fewest.fill(3));
    expect(() => prove(search)).toThrow('Solver assertion "propagation" failed');
  });
});
