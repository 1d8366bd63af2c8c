import { expect, it } from 'vitest';
import fc from 'fast-check';
import { prospectsOf } from '@/lib/domain/runs/prospects';
import { isTeam, peopleAt, seatingOf, withMove } from '@/lib/domain/runs/seating';
import { judgeMatching } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import { arbitraryMarket } from '../matching/arbitrary-market';
import { allMatchings, teamsOf } from '../matching/brute-force';
import { marketOf } from '../matching/samples';

const tablesOf = (market, teams) =>
  seatingOf(
    market.projects.map(({ id }) => id),
    teams,
  );

it('promises the score that the move gives, and rules out only what the checker refuses', () => {
  const shape = { mostEngineers: 5, mostOthers: 3, mostSeats: 3, hasTeamRules: true };
  const seen = new Set();
  for (const market of fc.sample(arbitraryMarket(shape), { seed: 3, numRuns: 400 })) {
    const matching = allMatchings(market)
      .toSorted((one, other) => one.filled - other.filled)
      .at(-1);
    if (!matching) continue;
    const [judge, seating] = [new Judge(market), tablesOf(market, teamsOf(matching))];
    const seats = seating.flatMap((table) =>
      peopleAt(table).map((person) => ({ person, project: table.project })),
    );
    for (const from of seats) {
      const side = judge.sideOf.get(from.person);
      for (const { project, score, barredBy, isOwn, hasRoom } of prospectsOf(judge, seating, seats, from)) {
        const swaps = seats.filter(
          (seat) => seat.project === project && judge.sideOf.get(seat.person) === side,
        );
        if (isOwn || swaps.length === 0) continue;
        for (const to of hasRoom ? [{ project }, ...swaps] : swaps) {
          const after = judgeMatching(judge, withMove(seating, from, side, to).filter(isTeam));
          seen.add(barredBy?.kind);
          if (barredBy) expect(after.valid).toBe(false);
          else if (!after.valid) continue;
          else if (score === null) expect(after.satisfaction[from.person]).toBeNull();
          else expect(after.satisfaction[from.person]).toBeCloseTo(score, 9);
        }
      }
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining([undefined, 'veto', 'pinned-elsewhere', 'quota-broken']));
});

it('ranks by score, marks the best that is allowed, and counts on someone free for an empty project', () => {
  const market = marketOf(
    [{ id: 'E1', projects: ['P2', 'P3', 'P1'], gamma: 0 }, 'E2'],
    ['M1', 'M2', 'M3'],
    ['P1', 'P2', 'P3'],
    { forbids: [['E1', 'M2']] },
  );
  const seating = tablesOf(market, [
    { project: 'P1', manager: 'M1', engineers: ['E1'] },
    { project: 'P2', manager: 'M2', engineers: ['E2'] },
  ]);
  const free = [{ person: 'M3', project: null }];
  expect(prospectsOf(new Judge(market), seating, free, { person: 'E1', project: 'P1' })).toMatchObject([
    { project: 'P2', score: 1, barredBy: { kind: 'forbid' }, isBest: false },
    { project: 'P3', score: 0.5, partner: 'M3', hasRoom: true, isBest: true },
    { project: 'P1', score: 0, isOwn: true, isBest: false },
  ]);
});
