/** How long heavy admin work keeps the web process from others. Usage: npm run bench:stalls -- [engineers] */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp, listRoundsOp, openRoundOp } from '@/lib/domain/api/rounds';
import { getRunBoardOp } from '@/lib/domain/api/run-reviews';
import { saveEditedRunOp, startRunOp } from '@/lib/domain/api/runs';
import { newId } from '@/lib/domain/ids';
import { db } from '@/lib/server/db';
import { httpCaller } from '@/scripts/http-caller';
import { untilSolved } from '@/scripts/play-demo-round';
import { generateMarket } from './generate-market';
import { cookieFor, startStage } from './load/stage';

const figures: Record<string, { took: number; 'longest stall': number }> = {};

/** A thread of its own, so that this process's work on a large request or reply is not counted. */
const POLLER = `
  const { parentPort, workerData: url } = require('node:worker_threads');
  const ask = async () => void (await (await fetch(url)).text());
  let [longest, isWanted] = [0, true];
  parentPort.once('message', () => (isWanted = false));
  ask().then(async () => {
    parentPort.postMessage('ready');
    while (isWanted) {
      const askedAt = performance.now();
      await ask();
      longest = Math.max(longest, performance.now() - askedAt);
      await new Promise((resume) => setTimeout(resume, 20));
    }
    parentPort.postMessage(longest);
  });`;

async function watched<Reply>(url: string, what: string, work: () => Promise<Reply>): Promise<Reply> {
  const poller = new Worker(POLLER, { eval: true, workerData: `${url}/icon.svg` });
  await once(poller, 'message');
  const startedAt = performance.now();
  const reply = await work();
  const took = Math.round(performance.now() - startedAt);
  poller.postMessage('stop');
  const [longest] = (await once(poller, 'message')) as [number];
  await poller.terminate();
  figures[what] = { took, 'longest stall': Math.round(longest) };
  return reply;
}

async function measure(engineers: number, url: string): Promise<void> {
  const id = newId('person');
  await db().person.create({ data: { id, name: 'HR', roles: ['admin'], skills: [] } });
  const admin = httpCaller(url, { cookie: await cookieFor(id) });
  const sizes = [1, 0.2, 0.19].map((share) => Math.round(share * engineers)).join('x');
  const file = { name: 'market.json', text: JSON.stringify(generateMarket(`shortlist-${sizes}-teams`)) };
  await admin.call(listRoundsOp);

  const { fingerprint } = await watched(url, 'previewing a market', () =>
    admin.call(previewMarketOp, { file }),
  );
  const { roundId } = await watched(url, 'importing it', () =>
    admin.call(importMarketOp, { file, fingerprint: fingerprint!, name: 'Measured' }),
  );
  for (const op of [openRoundOp, closeRoundOp]) await admin.call(op, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId, effort: 0.01 });
  await untilSolved(admin, runId);
  const { teams } = await watched(url, 'opening the board', () => admin.call(getRunBoardOp, { runId }));
  const save = () => admin.call(saveEditedRunOp, { runId, teams: teams.slice(0, -1) });
  await watched(url, 'saving an edit', save);
  await admin.call(publishRunOp, { runId, acknowledge: true });
  await watched(url, 'saving one as an amendment', save);
}

const engineers = Number(process.argv[2] ?? 5000);
if (!(Number.isInteger(engineers) && engineers >= 50 && engineers <= 14_000)) {
  console.error('Give a number of engineers from 50 to 14000.');
  process.exit(2);
}
const stage = await startStage();
try {
  await measure(engineers, `http://localhost:${stage.port}`);
  console.log(`${engineers} engineers, in milliseconds`);
  console.table(figures);
} finally {
  await stage.stop();
}
