import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { saveEditedRunOp } from '@/lib/domain/api/runs';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { editedResult } from '@/lib/domain/runs/edited-result';
import { summariseRun } from '@/lib/domain/runs/summarise-run';
import { judgeMatching } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import { recordAudit } from '../audit/record-audit';
import { db, transaction } from '../db';
import { lockRound } from '../rounds/lock-round';
import { sealedMarket } from '../rounds/seal-round';
import { auditContradictions } from '../rules/contradictions';
import { readRuling } from '../rules/read-ruling';
import { addRun } from './add-run';
import { describeFindings } from './own-words';
import { auditView } from './audit-run';
import { liveSealIds, pendingAmendment } from './live-seals';
import { finishedRun } from './read-run';
import { namedSides, rulingOf } from './run-market';

/** An edit is judged under today's rules, or under those of the amendment in preparation. */
async function editable(runId: string) {
  const run = await finishedRun(db(), runId);
  if (run.kind === 'question') throw new AppError('conflict', 'The answer to a question cannot be edited.');
  const sealed = await sealedMarket(db(), run.sealId);
  const amends = (await pendingAmendment(db(), run.roundId))?.sealId === run.sealId;
  const own = rulingOf(run);
  const ruling = amends ? own : await readRuling(db(), run.roundId, sealed, own.settings, own.aims);
  return { run, amends, ruling, market: { ...sealed, settings: ruling.settings, ...ruling.rules } };
}

export async function getRunBoard(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const { run, market, ruling } = await editable(runId);
  await auditView(actor, 'run.board-viewed', run, now);
  const named = { ...market, ...(await namedSides(db(), market)) };
  return { teams: run.result.teams, clauses: ruling.brief.clauses, market: named };
}

export async function saveEditedRun(
  actor: Actor,
  { runId, teams }: InputOf<typeof saveEditedRunOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { run, amends, ruling, market } = await editable(runId);
  const judge = new Judge(market);
  const report = judgeMatching(judge, teams);
  if (!report.valid) {
    await auditContradictions(actor, run.roundId, now);
    const broken = await describeFindings(db(), run.roundId, report.faults.slice(0, 3), ruling.brief.clauses);
    throw new AppError('invalid', `These teams break a rule. ${broken.join(' ')}`);
  }
  const result = editedResult(judge, teams, report, run.result);
  const checked = { ...result, summary: summariseRun(judge, result, report) };
  const { roundId, sealId, effort } = run;

  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!amends) requireState(round, ['closed'], 'edit its teams');
    if (!(await liveSealIds(tx, round)).includes(sealId)) {
      throw new AppError('conflict', 'This run is outdated, so an edit of it could not be published.');
    }
    const origin = { baseId: runId, amendmentId: amends ? run.amendmentId : null };
    const edited = { roundId, sealId, effort, ...ruling, origin, checked };
    const id = await addRun(tx, { ...edited, kind: 'edited' }, now);
    await recordAudit(tx, actor, 'run.edited', { roundId, details: { runId: id, from: runId } }, now);
    return { id };
  });
}
