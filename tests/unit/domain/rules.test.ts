import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bonusesFor, NEW_ROUND_AIMS, NO_AIMS } from '@/lib/domain/rules/aims';
import { capacityOf } from '@/lib/domain/rules/capacity';
import { evenSizes } from '@/lib/domain/rules/even-sizes';
import { amendmentRules, correctionRules } from '@/lib/domain/runs/amendment-rules';
import { Judge } from '@/lib/matching/check/judge';
import { ruleSetOf } from '@/lib/matching/market/rules';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';
import { arbitraryMarket } from '../matching/arbitrary-market';
import { allMatchings, teamsOf } from '../matching/brute-force';

const small = arbitraryMarket({ mostEngineers: 4, mostOthers: 3, mostSeats: 3, hasTeamRules: true });
const agents = (ids) => ids.split(' ').map((id) => ({ id }));
const filledBy = (teams) => teams.flatMap(({ engineers }) => engineers).length;
const amended = (market, teams) =>
  amendmentRules(
    market,
    { settings: market.settings, rules: ruleSetOf(market), brief: { clauses: [] } },
    teams,
  );

it('never promises fewer places than some valid matching fills, nor rules out a project that one staffs', () => {
  let tight = 0;
  const property = fc.property(small, (market) => {
    const { placeable, unmeetable } = capacityOf(new Judge(market));
    const all = allMatchings(market).map(teamsOf);
    expect(all.filter((teams) => filledBy(teams) > placeable)).toEqual([]);
    expect(all.flat().filter(({ project }) => unmeetable.has(project))).toEqual([]);
    if (placeable < market.engineers.length && all.some((teams) => filledBy(teams) === placeable)) tight++;
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
  expect(tight).toBeGreaterThan(10);
});

it('gives an amendment rules that can hold, and keeps every team that still has a manager and an engineer', () => {
  let eased = 0;
  const property = fc.property(small, fc.nat(), fc.nat(), (market, which, who) => {
    const all = allMatchings(market)
      .map(teamsOf)
      .filter((teams) => filledBy(teams) > 1);
    if (all.length === 0) return;
    const published = all[which % all.length];
    const placed = published.flatMap(({ manager, engineers }) => [manager, ...engineers]);
    const leaver = placed[who % placed.length];
    // Ruling someone out everywhere stands in for their leaving, as no list then needs mending.
    const without = (ids) => ids.filter((id) => id !== leaver);
    const after = {
      ...market,
      forbids: [...(market.forbids ?? []), ...market.projects.map(({ id }) => [leaver, id])],
      together: (market.together ?? []).map(without).filter(({ length }) => length > 1),
    };
    const remnants = published.map((team) => ({
      ...team,
      manager: without([team.manager])[0],
      engineers: without(team.engineers),
    }));
    const rules = amended(after, remnants);
    expect(allMatchings({ ...after, ...rules }).length).toBeGreaterThan(0);
    for (const { project, manager, engineers } of remnants.filter(
      (team) => team.manager && team.engineers.length > 0,
    ))
      for (const person of [manager, ...engineers]) expect(rules.pins).toContainEqual([person, project]);
    if (JSON.stringify(rules.quotas) !== JSON.stringify(market.quotas ?? [])) eased++;
  });
  fc.assert(property, { seed: 13, numRuns: 400 });
  expect(eased).toBeGreaterThan(0);
});

it('asks of a correction no more than the published teams give, and eases nothing if they keep every rule', () => {
  let eased = 0;
  const property = fc.property(small, fc.nat(), (market, which) => {
    const loads = Object.fromEntries(market.managers.map(({ id }) => [id, 2]));
    const looser = { ...market, loads, pins: [], quotas: [], required: [], together: [] };
    const all = allMatchings(looser).map(teamsOf);
    const published = all[which % all.length];
    const today = ruleSetOf(market);
    const rules = correctionRules(market, { settings: market.settings, rules: today }, published);
    expect(checkMatching({ ...market, ...rules }, published).valid).toBe(true);
    if (checkMatching(market, published).valid) expect(rules).toEqual(today);
    else eased++;
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
  expect(eased).toBeGreaterThan(20);
});

it('shares out the free specialists so that both teams keep their need, and eases only what it must', () => {
  const market = {
    engineers: agents('A B onlyGo both'),
    managers: agents('M N'),
    projects: agents('P Q').map((project) => ({ ...project, seats: 3 })),
    groups: { go: ['onlyGo', 'both'], security: ['both'] },
    quotas: [
      { project: 'P', group: 'go', min: 1 },
      { project: 'Q', group: 'security', min: 1 },
    ],
  };
  const published = [
    { project: 'P', manager: 'M', engineers: ['A'] },
    { project: 'Q', manager: 'N', engineers: ['B'] },
  ];
  expect(amended(market, published).quotas).toEqual(market.quotas);
  expect(amended({ ...market, quotas: [{ min: 3 }] }, published).quotas).toEqual([
    { project: 'P', min: 3 },
    { project: 'Q', min: 1 },
  ]);
});

it('evens teams as far as their seats and their own sizes allow', () => {
  const projects = [2, 6, 6, 6].map((seats, index) => ({ id: `P${index}`, seats }));
  const market = { engineers: Array(14).fill({}), managers: agents('M N O Q'), projects };
  const sizes = (clauses) => evenSizes(market, clauses).map(({ min, max }) => `${min}-${max}`);
  expect(sizes([])).toEqual(['2-2', '4-5', '4-5', '4-5']);
  expect(sizes([{ terms: { kind: 'size', agentIds: ['P3'], min: 6 } }])).toEqual([
    '2-2',
    '3-4',
    '3-4',
    '6-6',
  ]);
});

it.each(['engineers', 'managers'])(
  'lets one of the %s who answered win a pure tie, whatever the ids',
  async (side) => {
    async function wins(aims) {
      let count = 0;
      for (let draw = 0; draw < 12; draw++) {
        const keen = { id: `keen${draw}`, combinations: [{ with: ['X', 'P'], satisfaction: 0 }] };
        const market = {
          format: 'tercet-market/1',
          engineers: agents('X'),
          managers: agents('X'),
          projects: agents('P'),
        };
        market[side] = [keen, { id: `quiet${draw}` }];
        const { teams } = await solveMarket({
          ...market,
          bonuses: bonusesFor(aims, market, { present: [], leftOut: [] }),
        });
        if (JSON.stringify(teams).includes('keen')) count++;
      }
      return count;
    }
    expect(await wins(NO_AIMS)).toBeLessThan(12);
    expect(await wins(NEW_ROUND_AIMS)).toBe(12);
  },
);
