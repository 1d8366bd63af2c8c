import { SYSTEM } from '@/lib/domain/actor';
import { startRunOp } from '@/lib/domain/api/runs';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';
import { isSetUp } from '../accounts/set-up';
import { db } from '../db';
import { publishRun } from '../publications/publish-run';
import { closeRound } from '../rounds/close-round';
import { executeRun } from '../runs/execute-run';
import { solveChecked } from '../runs/solve-checked';
import { startRun } from '../runs/start-run';
import { clearDemo } from './clear-demo';
import type { DemoSize } from './company';
import { firmCompany } from './firm-company';
import { largeCompany } from './large-company';
import { daysAfter, DEMO_ZONE, seedOpenRound, seedRoster } from './seed-company';
import { smallCompany } from './small-company';

// Nearly always enough for a stable outcome, without keeping the first start waiting.
const QUICK_EFFORT = 0.1;
const COMPANIES = { small: smallCompany, firm: firmCompany, large: largeCompany };

const roundName = (time: Date) =>
  `${time.toLocaleString('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' })} staffing`;

/** Fills an empty database through the same use cases that an admin's clicks would run. */
export async function seedDemo(size: DemoSize, now = new Date()): Promise<void> {
  if (await isSetUp()) return;
  if ((await db().person.count()) > 0) await clearDemo();
  const company = COMPANIES[size]();
  const ids = await seedRoster(company);

  const then = daysAfter(now, -182);
  const roundId = await seedOpenRound(company.pastRound, ids, {
    name: roundName(then),
    openedAt: then,
    closesAt: null,
  });
  await closeRound(SYSTEM, { roundId }, daysAfter(then, 10));
  const effort = size === 'small' ? 1 : QUICK_EFFORT;
  const run = await startRun(SYSTEM, startRunOp.input.parse({ roundId, effort }), daysAfter(then, 11));
  await executeRun(run.id, ({ market }, onProgress) => solveChecked(market, { effort, onProgress }));
  await publishRun(SYSTEM, { runId: run.id, acknowledge: true }, daysAfter(then, 12));

  const closesAt = daysAfter(now, 10);
  closesAt.setUTCHours(17, 0, 0, 0);
  await seedOpenRound(company.openRound, ids, {
    name: roundName(now),
    openedAt: daysAfter(now, -3),
    closesAt,
  });
  // Last, because it marks the demo as whole.
  await db().organisation.create({
    data: {
      name: company.name,
      timeZone: DEMO_ZONE,
      sideNames: DEFAULT_SIDE_NAMES,
      maxProjects: company.maxProjects,
    },
  });
}
