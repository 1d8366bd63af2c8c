import { expect, test } from 'vitest';
import { generateAnyMarket } from '@/bench/generate-with-rules';
import { checkMatching, parseMarket, ruleConflicts, sealOf, solveMarket } from '@/lib/matching/public-api';
import { marketOf, RELEASED_RESULTS, reversed, SMALL_CASES } from './samples';

const ENGINEERS = ['E1', 'E2', 'E3', 'E4'];
const seated = (seats, ...ids) => ids.map((id) => ({ id, seats }));
const firm = (rules, managers = ['M1', 'M2']) => marketOf(ENGINEERS, managers, seated(3, 'P1', 'P2'), rules);
const team = (project, manager, ...engineers) => ({ project, manager, engineers });

test.each([
  [{ loads: [] }, /"loads" must be an object/],
  [{ loads: { M1: 0 } }, /M1's entry in "loads" must be a whole number, 1 or more, not 0/],
  [{ loads: { E1: 2 } }, /"loads" names "E1", which is an engineer and not a manager/],
  [{ groups: { a: 'E1' } }, /"a" in "groups" must be an array of engineers/],
  [{ groups: { a: ['E9'] } }, /"a" in "groups" names "E9", which is not an id/],
  [{ quotas: {} }, /"quotas" must be an array/],
  [{ quotas: [{ min: 1 }, { project: 'P1' }] }, /Entry 2 of "quotas" needs a "min" or a "max"/],
  [{ quotas: [{ min: 3, max: 2 }] }, /"min" of 3, above its "max" of 2/],
  [{ quotas: [{ max: 1.5 }] }, /has a "max" that must be a whole number/],
  [{ quotas: [{ group: 'constructor', min: 1 }] }, /"group" "constructor", which is not in "groups"/],
  [{ quotas: [{ project: 'M1', min: 1 }] }, /"quotas" names "M1", which is a manager and not a project/],
  [{ quotas: Array(200_001).fill({ min: 1 }) }, /"quotas" is past the limit of 200,000/],
  [{ required: ['P9'] }, /Entry 1 of "required" names "P9"/],
  [{ together: [['E1', 'E1']] }, /"together" needs two or more different engineers/],
  [{ together: ['E1', 'E2'] }, /"together" must be an array of engineers/],
  [{ bonuses: [{ when: ['E1', 'M1'], add: 1 }] }, /"bonuses" needs a "when" of/],
  [{ bonuses: [{ when: ['E1'], add: 0 }] }, /"add" above 0 and at most 10, not 0/],
  [{ bonuses: [{ when: ['E1'], add: 11 }] }, /"add" above 0 and at most 10, not 11/],
  [{ settings: { fairness: 11 } }, /fairness must be a number from 0 to 10/],
])('bad rule %# is refused by its field', (rules, message) => {
  expect(() => parseMarket(firm(rules))).toThrow(message);
});

test('a misspelt field of a quota is reported', () => {
  expect(parseMarket(firm({ quotas: [{ projet: 'P1', min: 2 }] })).warnings).toEqual([
    'Unknown fields are ignored: "projet" in "quotas".',
  ]);
});

test('the shortest path refuses team rules by name', async () => {
  const market = marketOf(['E1'], ['M1'], ['P1'], { loads: { M1: 2 }, required: ['P1'] });
  await expect(solveMarket(market, { method: 'shortest-path', settings: { fairness: 1 } })).rejects.toThrow(
    'cannot take "loads", "required", "fairness"',
  );
});

const SECURITY = { groups: { security: ['E1'] }, quotas: [{ group: 'security', min: 1 }] };

test.each([
  [
    { ...SECURITY, required: ['P1', 'P2'] },
    'P1 and P2 must run and need 2 engineers of the group "security" between them, but there is only one.',
    ['P1', 'P2'],
  ],
  [
    { required: ['P1'], quotas: [{ project: 'P1', min: 4 }, { max: 9 }] },
    'These rules cannot all hold. P1 must run. P1 needs at least 4 engineers. P1 has room for 3.',
    ['P1'],
  ],
  [
    { required: ['P1'], groups: { a: ENGINEERS }, quotas: [{ group: 'a', min: 2 }, { max: 1 }] },
    'These rules cannot all hold. P1 must run. Every team needs at least 2 engineers of the group "a". Every team may have at most 1 engineer.',
    ['P1'],
  ],
  [
    {
      pins: [
        ['E1', 'P1'],
        ['E3', 'P2'],
      ],
      together: [
        ['E1', 'E2'],
        ['E2', 'E3'],
      ],
    },
    'These rules cannot all hold. E1 is pinned to P1. E3 is pinned to P2. E1, E2, E3 must stay together.',
    ['E1', 'P1', 'E3', 'P2', 'E2'],
  ],
  [
    { required: ['P1', 'P2'], managers: [{ id: 'M1' }] },
    'P1 and P2 must run, but the managers may lead only 1 project between them.',
    ['P1', 'P2'],
  ],
  [
    {
      projects: seated(1, 'P1', 'P2', 'P3'),
      loads: { M1: 2 },
      pins: ['P1', 'P2', 'P3'].map((id) => ['M1', id]),
    },
    'M1 may lead at most 2 projects, but is pinned to P1, P2, P3.',
    ['M1', 'P1', 'P2', 'P3'],
  ],
])('simple clash %# is found before solving', async (rules, message, ids) => {
  const conflicts = ruleConflicts(firm(rules));
  expect(conflicts).toMatchObject([{ message, ids }]);
  expect(await solveMarket(firm(rules))).toMatchObject({ status: 'infeasible', reason: message, conflicts });
});

test('a clash that only the search can find is narrowed from a whole firm’s rules to its own', async () => {
  const market = generateAnyMarket('firm-60');
  const [first, second] = market.required;
  market.groups.cleared = ['E30', 'E31'];
  const quotas = [first, second].map((project) => ({ project, group: 'cleared', min: 1 }));
  const forbids = [first, second].map((project) => ['E30', project]);
  const clashing = { ...market, quotas: [...quotas, ...market.quotas], forbids };
  expect(ruleConflicts(clashing)).toEqual([]);
  const { status, conflicts } = await solveMarket(clashing);
  expect(status).toBe('infeasible');
  expect(new Set(conflicts[0].rules)).toEqual(
    new Set([
      ...[first, second].map((project) => ({ kind: 'required', project })),
      ...quotas.map((quota, index) => ({ kind: 'quota', index, ...quota })),
      ...forbids.map((ids) => ({ kind: 'forbid', ids })),
    ]),
  );

  const hurried = await solveMarket(clashing, { effort: 1e-9 });
  expect(hurried).toMatchObject({ status: 'unresolved', teams: [], acceptingTau: null, vacancies: [] });
  expect(hurried.reason).toMatch(new RegExp(`though one may exist.* (${first}|${second}) must run`));
});

test.each([
  [
    'quotas',
    /no team of these engineers/,
    { groups: { a: [] }, quotas: [{ project: 'P2', group: 'a', min: 1 }] },
  ],
  ['quotas', /no more engineers/, { quotas: [{ max: 1 }] }],
  ['quotas', /cannot be kept with the people who are left/, { required: ['P1'], quotas: [{ min: 3 }] }],
  ['quotas', /cannot be kept/, { groups: { a: ENGINEERS }, quotas: [{ group: 'a', max: 1 }] }],
  [
    'loads',
    /as many projects as their load/,
    { managers: [{ id: 'M1' }], loads: { M1: 1 }, required: ['P1'] },
  ],
  ['together', /must stay together/, { together: [ENGINEERS] }],
  [
    'vetoes',
    /vetoes/,
    {
      quotas: [{ min: 2 }],
      projects: [...seated(2, 'P1'), { id: 'P2', seats: 2, vetoes: ['E1', 'E2', 'E3'] }],
    },
  ],
])('an empty seat says why: %s, %s', async (why, message, rules) => {
  const { vacancies } = await solveMarket(firm(rules));
  expect(vacancies.find(({ project }) => project === 'P2')).toMatchObject({
    why,
    message: expect.stringMatching(message),
  });
});

test.each([
  [{ required: ['P2'] }, 'required', 'P2 must run, but has no team.'],
  [{ quotas: [{ min: 3 }] }, 'quota', 'P1 has 2 engineers, but needs at least 3.'],
  [
    { groups: { a: ENGINEERS }, quotas: [{ group: 'a', max: 1 }] },
    'quota',
    'P1 has 2 engineers of the group "a", but may have at most 1.',
  ],
  [{ together: [['E2', 'E3']] }, 'together', 'E2 and E3 must stay together, but do not.'],
  [{ loads: { M1: 2 }, pins: [['M1', 'P2']] }, 'pin', 'M1 is pinned to P2 but does not lead it.'],
])('the checker names broken rule %#', (rules, kind, message) => {
  expect(checkMatching(firm(rules), [team('P1', 'M1', 'E1', 'E2')]).brokenRules).toMatchObject([
    { kind, message },
  ]);
});

test('the checker names a load that is passed', () => {
  const market = firm({ projects: seated(1, 'P1', 'P2', 'P3'), loads: { M1: 2 } });
  const teams = [1, 2, 3].map((number) => team(`P${number}`, 'M1', `E${number}`));
  expect(checkMatching(market, teams).brokenRules).toEqual([
    { kind: 'load', ids: ['M1', 'P1', 'P2', 'P3'], message: 'M1 leads 3 projects, but may lead at most 2.' },
  ]);
});

test('a manager of two teams has the mean over all their engineers', () => {
  const market = firm({ loads: { M1: 2 } }, [{ id: 'M1', engineers: ['E1'] }]);
  const { satisfaction } = checkMatching(market, [
    team('P1', 'M1', 'E1'),
    team('P2', 'M1', 'E2', 'E3', 'E4'),
  ]);
  expect(satisfaction.M1).toBe(1 / 4);
});

test.each(['firm-100', 'firm-100-fair', 'firm-100-stay'])(
  '%s is fully placed, stable and near its bound',
  async (name) => {
    const market = generateAnyMarket(name);
    const result = await solveMarket(market, { effort: 0.1 });
    expect(checkMatching(market, result.teams)).toMatchObject({ valid: true, stable: true, filled: 100 });
    expect(result.score).toBeGreaterThan(0.95 * result.scoreBound);
  },
);

test.each(['campus-400', 'campus-400-combinations', 'firm-600'])(
  'even a search that is stopped at once places everyone in %s',
  async (name) => {
    const market = generateAnyMarket(name);
    const { teams } = await solveMarket(market, { shouldStop: () => true });
    expect(checkMatching(market, teams)).toMatchObject({ valid: true, filled: market.engineers.length });
  },
);

test('the order of the rules in the file changes no team', async () => {
  const market = generateAnyMarket('firm-120-stay');
  const [first, second] = [
    await solveMarket(market, { effort: 0.03 }),
    await solveMarket(reversed(market), { effort: 0.03 }),
  ];
  expect(first.status).not.toBe('optimal');
  expect([second.teams, second.score, second.scoreBound]).toEqual([
    first.teams,
    first.score,
    first.scoreBound,
  ]);
});

test('results stored by 84a6d70 keep their seal, and are still valid and stable', () => {
  expect(RELEASED_RESULTS.length).toBeGreaterThan(10);
  for (const { smallCase, result } of RELEASED_RESULTS) {
    const { market } = parseMarket(SMALL_CASES[smallCase - 1].market);
    expect(sealOf(market)).toBe(result.seal);
    expect(checkMatching(market, result.teams, result)).toMatchObject({
      valid: true,
      stable: true,
      total: result.total,
    });
  }
});
