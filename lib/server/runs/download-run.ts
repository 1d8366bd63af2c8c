import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { Download, InputOf } from '@/lib/domain/api/operation';
import type { downloadRunMarketOp } from '@/lib/domain/api/runs';
import { found } from '@/lib/domain/app-error';
import { db } from '../db';
import { auditView } from './audit-run';
import { finishedRun } from './read-run';
import { marketOfRun, namedSides } from './run-market';

function jsonFile({ number }: { number: number }, what: string, content: object): Download {
  const fileName = `${number < 0 ? 'question' : 'run'}-${Math.abs(number)}-${what}.json`;
  return { fileName, contentType: 'application/json', content: `${JSON.stringify(content)}\n` };
}

export async function downloadRunMarket(
  actor: Actor,
  { runId, names }: InputOf<typeof downloadRunMarketOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const run = found(await db().run.findUnique({ where: { id: runId }, omit: { result: true } }), 'run');
  const market = await marketOfRun(db(), run);
  await auditView(actor, 'run.market-downloaded', run, now);
  return jsonFile(run, 'market', names ? { ...market, ...(await namedSides(db(), market)) } : market);
}

export async function downloadRunResult(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), runId);
  await auditView(actor, 'run.result-downloaded', run, now);
  return jsonFile(run, 'result', run.result);
}
