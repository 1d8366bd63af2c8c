import { expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { blockingTriplesByManager } from '@/lib/matching/check/blocking-triples';
import { Judge } from '@/lib/matching/check/judge';
import { checkMatching, ruleConflicts } from '@/lib/matching/public-api';
import { BlockingScan } from '@/lib/matching/solve/model/blocking-scan';
import { Board } from '@/lib/matching/solve/model/board';
import { searchOf } from './open-search';
import { marketOf } from './samples';

const market = marketOf(
  [{ id: 'E1', vetoes: ['M2'] }, { id: 'E2', projects: ['P1', 'P2'] }, 'E3'],
  ['M1', 'M2'],
  [{ id: 'P1', seats: 2 }, 'P2'],
);
const team = (project, manager, ...engineers) => ({ project, manager, engineers });

test.each([
  ['unknown-id', ['E9'], [team('P1', 'M1', 'E1', 'E9')], {}],
  ['placed-twice', ['E3'], [team('P1', 'M1', 'E3'), team('P2', 'M2', 'E3')], {}],
  ['placed-twice', ['M1'], [team('P1', 'M1', 'E1'), team('P2', 'M1', 'E3')], {}],
  ['empty-team', ['P1'], [team('P1', 'M1')], {}],
  ['too-many-engineers', ['P2'], [team('P2', 'M1', 'E1', 'E3')], {}],
  ['veto', ['E1', 'M2'], [team('P1', 'M2', 'E1')], {}],
  ['forbid', ['M1', 'P1'], [team('P1', 'M1', 'E1', 'E3')], { forbids: [['M1', 'P1']] }],
  ['pin', ['E3', 'P2'], [team('P1', 'M1', 'E3')], { pins: [['E3', 'P2']] }],
  ['pin', ['M2', 'P2'], [], { pins: [['M2', 'P2']] }],
  ['floor', ['E2', 'M1', 'P2'], [team('P2', 'M1', 'E2')], { settings: { floor: 0 } }],
])('a broken rule is reported once: %s %j', (kind, ids, teams, rules: object) => {
  const { valid, brokenRules } = checkMatching(market, teams, rules);
  expect(valid).toBe(false);
  expect(brokenRules).toEqual([{ kind, ids, message: expect.stringContaining(ids[0]) }]);
});

/** Short lists let a search skip most projects, but not one that anyone suits or that names a pair. */
function withShortLists() {
  const market = generateMarket('scattered-60x60x60');
  market.projects[0] = { id: 'P1', engineers: { E1: 0 } };
  market.managers[0] = { id: 'M1', projects: { P1: 0 } };
  market.projects[1].combinations = [{ with: [market.managers[2].engineers[0], 'M3'], satisfaction: 1 }];
  return market;
}

test.each([
  ['full lists', generateMarket('uniform-12x12x12')],
  ['short lists', withShortLists()],
])(
  'with %s, the whole list of blocking triples is that of the definition, in the solver too',
  (_, market) => {
    const judge = new Judge(market);
    const numbers = market.engineers.map((_, index) => index + 1);
    const now = numbers.map((n) => judge.mus({ engineer: `E${n}`, manager: `M${n}`, project: `P${n}` }));
    const expected = numbers.flatMap((e) =>
      numbers.flatMap((m) =>
        numbers.flatMap((p) => {
          const mus = judge.mus({ engineer: `E${e}`, manager: `M${m}`, project: `P${p}` });
          const gains = [
            mus.engineer - now[e - 1].engineer,
            mus.manager - now[m - 1].manager,
            mus.project - now[p - 1].project,
          ];
          return Math.min(...gains) > 1e-9 ? [`E${e} M${m} P${p}`] : [];
        }),
      ),
    );
    const found = [
      ...blockingTriplesByManager(
        judge,
        numbers.map((n) => team(`P${n}`, `M${n}`, `E${n}`)),
      ),
    ].flat();
    expect(expected.length).toBeGreaterThan(100);
    expect(found.map(({ engineer, manager, project }) => `${engineer} ${manager} ${project}`).sort()).toEqual(
      expected.sort(),
    );

    const { instance } = searchOf(market);
    const { engineers, managers, projects } = instance;
    const scan = new BlockingScan(
      new Board(instance).load({
        projectOf: Int32Array.from(engineers.ids, (id) => projects.ids.indexOf(id.replace('E', 'P'))),
        leadOf: Int32Array.from(projects.ids, (id) => managers.ids.indexOf(id.replace('P', 'M'))),
      }),
    );
    const scanned = new Set();
    managers.ids.forEach((id, manager) =>
      scan.scanManager(manager, 1e-9, (engineer, _manager, project) => {
        scanned.add(`${engineers.ids[engineer]} ${id} ${projects.ids[project]}`);
        return 1e-9;
      }),
    );
    expect([...scanned].sort()).toEqual(expected);
  },
);

test('a blocking triple says what each gains and whom it replaces, unless that engineer is pinned', () => {
  const ranking = ['E3', 'E1', 'E2'];
  const contested = marketOf(
    ranking.map((id) => ({ id, projects: ['P1'] })),
    [{ id: 'M1', engineers: ranking }],
    [{ id: 'P1', seats: 2, engineers: ranking }],
  );
  const teams = [team('P1', 'M1', 'E1', 'E2')];
  expect(checkMatching(contested, teams).blockingTriples).toMatchObject([
    { engineer: 'E3', replaces: 'E2', strength: 1, tolerated: false },
  ]);
  expect(checkMatching(contested, teams, { pins: [['E2', 'P1']] }).blockingTriples).toMatchObject([
    { replaces: 'E1', strength: 0.5, gains: { engineer: 1, manager: 0.5, project: 0.5 } },
  ]);
});

test.each([
  [
    'pinned-twice',
    {
      pins: [
        ['E3', 'P1'],
        ['E3', 'P2'],
      ],
    },
  ],
  [
    'two-managers',
    {
      pins: [
        ['M1', 'P1'],
        ['M2', 'P1'],
      ],
    },
  ],
  [
    'too-many-pins',
    {
      pins: [
        ['E1', 'P2'],
        ['E3', 'P2'],
      ],
    },
  ],
  [
    'too-few-people',
    {
      pins: [
        ['E1', 'P1'],
        ['E3', 'P2'],
      ],
      managers: [{ id: 'M1' }],
    },
  ],
  [
    'veto',
    {
      pins: [
        ['E1', 'P1'],
        ['M2', 'P1'],
      ],
    },
  ],
  ['forbid', { pins: [['E3', 'P1']], forbids: [['E3', 'P1']] }],
  ['floor', { pins: [['E2', 'P2']], settings: { floor: 0.1 } }],
])('rules that contradict each other are found before solving: %s', (kind, rules: object) => {
  expect(ruleConflicts({ ...market, ...rules })).toMatchObject([{ kind }]);
});
