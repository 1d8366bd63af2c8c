/** A round's last minutes, while another is being solved. Usage: npm run bench:load -- [engineers...] */
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { getAnswerOp } from '@/lib/domain/api/answers';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { downloadRunMarketOp, getRunOp, startRunOp, stopRunOp } from '@/lib/domain/api/runs';
import type { Market } from '@/lib/matching/market/types';
import { db } from '@/lib/server/db';
import { largeCompany } from '@/lib/server/demo/large-company';
import { seedOpenRound, seedRoster } from '@/lib/server/demo/seed-company';
import { httpCaller } from '@/scripts/http-caller';
import { untilSolved } from '@/scripts/play-demo-round';
import { Crowd, KINDS, type Visitor } from './load/crowd';
import { cookieFor, startStage } from './load/stage';

const PEOPLE = 200;
const WARM_UP_SECONDS = 10;
const MEASURED_SECONDS = 45;
const BURSTS = 3;

async function secondsOf(work: Promise<unknown>): Promise<string> {
  const startedAt = performance.now();
  await work;
  return `${((performance.now() - startedAt) / 1000).toFixed(2)} s`;
}

function summarise(times: number[] = []): string {
  const at = (share: number) =>
    Math.round(times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))]);
  return `p50 ${at(0.5)} ms, p95 ${at(0.95)} ms (${times.length})`;
}

async function measure(engineers: number, port: number): Promise<Record<string, string | number>> {
  const company = largeCompany(engineers);
  const ids = await seedRoster(company);
  const schedule = { openedAt: new Date(), closesAt: null };
  const other = await seedOpenRound(company.pastRound, ids, { name: 'Being solved', ...schedule });
  const roundId = await seedOpenRound(company.openRound, ids, { name: 'Last minutes', ...schedule });
  // A real round has been open for days, in which Postgres has long gathered its statistics.
  await db().$executeRaw`ANALYZE`;
  const callerWith = (cookie: string) => httpCaller(`http://127.0.0.1:${port}`, { cookie });
  const admin = callerWith(await cookieFor(String(ids.get('HR1'))));

  const visitors: Visitor[] = [];
  for (const { id } of company.openRound.answers.engineers.slice(0, PEOPLE)) {
    const agentId = String(ids.get(id));
    const cookie = await cookieFor(agentId);
    const { version, preferences } = await callerWith(cookie).call(getAnswerOp, { roundId, agentId });
    visitors.push({ agentId, cookie, version, preferences });
  }

  await admin.call(closeRoundOp, { roundId: other });
  const background = await admin.call(startRunOp, { roundId: other, effort: 100 });
  const crowd = new Crowd(port, roundId, visitors);
  await crowd.work(WARM_UP_SECONDS);
  crowd.forgetTimes();
  await crowd.work(MEASURED_SECONDS);
  for (let burst = 0; burst < BURSTS; burst++) await crowd.burst().then(() => sleep(1000));
  crowd.leave();
  const sealing = await secondsOf(admin.call(closeRoundOp, { roundId }));
  const solver = (await admin.call(getRunOp, { runId: background.id })).state;
  await admin.call(stopRunOp, { runId: background.id });

  const { id: runId } = await admin.call(startRunOp, { roundId, effort: 0.05 });
  await untilSolved(admin, runId);
  const publishing = await secondsOf(admin.call(publishRunOp, { runId, acknowledge: true }));
  const sealed = (await (await admin.raw(downloadRunMarketOp, { runId })).json()) as Market;
  const sealedList = (agentId: string) => sealed.engineers.find(({ id }) => id === agentId)?.projects;
  const lost = visitors.filter(
    ({ agentId, preferences }) => !isDeepStrictEqual(sealedList(agentId), preferences.projects),
  );

  if (crowd.errors > 0 || lost.length > 0 || solver !== 'running') process.exitCode = 1;
  return {
    ...Object.fromEntries(KINDS.map((kind) => [kind, summarise(crowd.times.get(kind))])),
    ...{
      errors: crowd.errors,
      'lost saves': lost.length,
      sealing,
      publishing,
      'other round’s solve': solver,
    },
  };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [500, 5000];
if (!sizes.every((size) => Number.isInteger(size) && size >= 300 && size <= 14_000)) {
  console.error('Give numbers of engineers from 300 to 14000.');
  process.exit(2);
}
for (const engineers of sizes) {
  const stage = await startStage();
  try {
    console.log(`${engineers} engineers, ${PEOPLE} of them at the form`);
    console.table(await measure(engineers, stage.port));
  } finally {
    await stage.stop();
  }
}
