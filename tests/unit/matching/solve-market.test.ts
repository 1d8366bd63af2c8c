import { expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { checkMatching, solveMarket, type Market, type Progress } from '@/lib/matching/public-api';
import { marketOf, paperCompany, reversed } from './samples';

const POPULAR = generateMarket('popular-60x60x60');

test.each([
  ['uniform-80x80x80', 0.01],
  ['popular-60x60x60', 0.03],
  ['shortlist-150x30x28-teams', 0.02],
])('%s gets a full, stable matching near its bound', async (name, gap) => {
  const market = generateMarket(name);
  const result = await solveMarket(market, { effort: 0.1 });
  expect(checkMatching(market, result.teams)).toMatchObject({
    valid: true,
    stable: true,
    filled: result.filledBound,
  });
  expect(result.total).toBeGreaterThan((1 - gap) * result.bound);
});

test('neither file order nor a watcher changes the teams of an unproven search', async () => {
  const market = generateMarket('popular-90x20x18-teams');
  const first = await solveMarket(market, { effort: 0.05 });
  const second = await solveMarket(reversed(market), { effort: 0.05, onProgress: () => {} });
  expect(first.status).toBe('stable');
  expect([second.teams, second.total, second.bound]).toEqual([first.teams, first.total, first.bound]);
});

test('over many relabellings of a symmetric market, every place in the file and the alphabet wins as often', async () => {
  const wins = [0, 0, 0, 0];
  for (let round = 0; round < 400; round++) {
    const ids = wins.map((_, place) => `${'abcd'[place]}-${round}`);
    const market = marketOf(
      ids.map((id) => ({ id, projects: ['P'] })),
      [{ id: 'M', engineers: [ids] }],
      [{ id: 'P', engineers: [ids] }],
    );
    wins[ids.indexOf((await solveMarket(market)).teams[0].engineers[0])]++;
  }
  const chiSquare = wins.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
  // The 99th percentile for three degrees of freedom.
  expect(chiSquare).toBeLessThan(11.34);
});

test('a stop returns the best so far, with the progress that was last reported', async () => {
  const reports: Progress[] = [];
  const result = await solveMarket(POPULAR, {
    effort: 100,
    onProgress: (progress) => reports.push(progress),
    shouldStop: () => reports.some(({ stable }) => stable),
  });
  expect(result).toMatchObject({ status: 'stable', stopped: true, timedOut: false });
  const last = reports.at(-1)!;
  for (const figure of ['filled', 'total', 'bound', 'blocking'])
    expect(last[figure]).toBeCloseTo(result[figure], 9);
  expect(last.fraction).toBeLessThan(1);
});

test('a time-out is reported, and is never a proof', async () => {
  const result = await solveMarket(POPULAR, { timeLimitSeconds: 1e-6 });
  expect(result).toMatchObject({
    status: 'unresolved',
    timedOut: true,
    filled: 60,
    acceptingTau: result.blocking,
  });
  expect(result.warnings).toEqual([expect.stringMatching(/time limit/)]);
  expect(checkMatching(POPULAR, result.teams, { settings: { tau: result.acceptingTau! } }).stable).toBe(true);
});

test('the shortest path says so when its budget runs out, and refuses teams', async () => {
  const result = await solveMarket(paperCompany(), {
    method: 'shortest-path',
    settings: { tau: 0 },
    effort: 0.001,
  });
  expect(result).toMatchObject({
    status: 'unresolved',
    warnings: [expect.stringMatching(/ran out of budget/)],
  });
  const teams = marketOf(['E'], ['M'], [{ id: 'P', seats: 2 }]);
  await expect(solveMarket(teams, { method: 'shortest-path' })).rejects.toThrow(
    /one seat a project, and P has 2/,
  );
});

test('with everyone pinned but a leaver, the seat is refilled and the answer proven', async () => {
  const market = generateMarket('shortlist-170x30x28-teams');
  const { teams, filled } = await solveMarket(market, { effort: 0.01 });
  const pins = teams.flatMap(({ project, manager, engineers }) =>
    [manager, ...engineers].map((id) => [id, project]),
  );
  const [leaver] = pins.splice(1, 1);
  const amended = await solveMarket({ ...market, pins, forbids: [leaver] } as Market);
  expect(amended).toMatchObject({ status: 'optimal', filled });
});

const keen = (id) => ({ id, projects: ['P1', 'P2'] });
const only = (first, second) => ({ combinations: [{ with: [first, second], satisfaction: 1 }] });

test.each([
  ['too-few-people', marketOf(['E1'], ['M1'], [{ id: 'P2', seats: 3 }])],
  ['vetoes', marketOf(['E1', 'E2'], ['M1', 'M2'], ['P1', { id: 'P2', vetoes: ['E1', 'E2'] }])],
  ['forbids', marketOf(['E1'], ['M1'], ['P2'], { forbids: [['M1', 'P2']] })],
  ['floor', marketOf(['E1', 'E2'].map(keen), ['M1', 'M2'], ['P1', 'P2'], { settings: { floor: 0.5 } })],
  // A second engineer would halve the mean of M1 and of P2, and M1 would then leave for P1.
  [
    'stability',
    marketOf(
      [
        { id: 'E1', ...only('M1', 'P2') },
        { id: 'E2', vetoes: ['P1'] },
        { id: 'E3', ...only('M1', 'P1'), vetoes: ['P2'] },
      ],
      [{ id: 'M1', combinations: [...only('E1', 'P2').combinations, ...only('E3', 'P1').combinations] }],
      [
        { id: 'P2', seats: 2, ...only('E1', 'M1') },
        { id: 'P1', combinations: [{ with: ['E3', 'M1'], satisfaction: 0.9 }] },
      ],
    ),
  ],
])('an empty seat says why: %s', async (why, market) => {
  const { status, vacancies } = await solveMarket(market);
  expect(status).toBe('optimal');
  expect(vacancies).toContainEqual(
    expect.objectContaining({ project: 'P2', why, message: expect.stringContaining('P2') }),
  );
});

test('silent agents are placed, score null, and are warned of', async () => {
  const result = await solveMarket(marketOf(['__proto__'], ['M1'], [{ id: 'P1', managers: ['M1'] }]));
  expect(Object.entries(result.satisfaction)).toEqual([
    ['__proto__', null],
    ['M1', null],
    ['P1', 1],
  ]);
  expect(result).toMatchObject({
    filled: 1,
    warnings: [expect.stringMatching(/2 of 3 .*"stable" says little/)],
  });
});

test.each([
  [marketOf([], [], [])],
  [marketOf(['E'], [], ['P'])],
  [marketOf([], ['M'], ['P'])],
  [marketOf(['E'], ['M'], [])],
])('a market with an empty side has the empty matching', async (market) => {
  for (const method of ['auto', 'shortest-path'] as const) {
    expect(await solveMarket(market, { method })).toMatchObject({
      status: 'optimal',
      filled: 0,
      bound: 0,
      teams: [],
    });
  }
});

test('pinned projects that need the same manager are infeasible, and the reason names the pins', async () => {
  const result = await solveMarket(
    marketOf(['E1', 'E2'], ['M1', { id: 'M2', vetoes: ['E1', 'E2'] }], ['P1', 'P2'], {
      pins: [
        ['E1', 'P1'],
        ['E2', 'P2'],
      ],
    }),
  );
  expect(result).toMatchObject({
    status: 'infeasible',
    teams: [],
    reason: expect.stringContaining('E1 to P1, E2 to P2'),
  });
});
