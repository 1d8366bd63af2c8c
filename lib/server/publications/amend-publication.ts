import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { startAmendmentOp } from '@/lib/domain/api/publications';
import { AppError, found } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { requireState } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import { lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { sealAgain, sealRound } from '../rounds/seal-round';
import { ruledTransaction } from '../rules/contradictions';
import { addRun } from '../runs/add-run';
import { amendmentRuling } from '../runs/amendment-ruling';
import { pendingAmendment } from '../runs/live-seals';
import { finishedRun, currentAs, type FinishedRun } from '../runs/read-run';
import { stopRuns } from '../runs/stop-run';
import { amendedMarket } from './amended-market';

const oneAtATime = () =>
  new AppError('conflict', 'An amendment is already in preparation. Publish or abandon it first.');

export function startAmendment(actor: Actor, input: InputOf<typeof startAmendmentOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId } = input;
  const leavers = [...new Set(input.leavers)];
  return ruledTransaction(actor, now, async (tx) => {
    await lockRoster(tx);
    requireState(await lockRound(tx, roundId), ['published'], 'amend it');
    if (await pendingAmendment(tx, roundId)) throw oneAtATime();
    if (leavers.length + input.joiners.length === 0)
      throw new AppError('invalid', 'Name someone who leaves or joins.');
    const current = await tx.publication.findFirstOrThrow({ where: { roundId, state: 'current' } });
    const published = await finishedRun(tx, current.runId);

    const { market, joinerIds, answeredBy } = await amendedMarket(tx, input);
    const ruling = await amendmentRuling(tx, published, market, input.settings);

    const { id: sealId, hash } = await sealRound(tx, roundId, 'amendment', market, now);
    const origin = { baseId: published.id, amendmentId: newId('amendment') };
    await tx.amendment.create({
      data: { id: origin.amendmentId, roundId, sealId, leaverIds: leavers, joinerIds, answeredBy },
    });
    const runId = await addRun(
      tx,
      { roundId, sealId, kind: 'amendment', effort: published.effort, origin, ...ruling },
      now,
    );
    const details = { runId, seal: hash, leavers, joiners: joinerIds };
    await recordAudit(tx, actor, 'amendment.started', { roundId, details }, now);
    return { runId };
  });
}

/**
 * The amendment that an edit of this run belongs to. An edit of the published teams begins one, in which nobody
 * leaves or joins. The caller holds the round's lock.
 */
export async function amendmentToCorrect(tx: Transaction, actor: Actor, run: FinishedRun, now: Date) {
  const { roundId } = run;
  const pending = await pendingAmendment(tx, roundId);
  if (pending?.sealId === run.sealId) return { amendmentId: pending.id, sealId: pending.sealId };
  if (!(await currentAs(tx, run.id)))
    throw new AppError('wrong-state', 'This round is published, so only its published teams can be edited.');
  if (pending) throw oneAtATime();
  const [amendmentId, sealId] = [newId('amendment'), await sealAgain(tx, roundId, run.sealId, now)];
  await tx.amendment.create({ data: { id: amendmentId, roundId, sealId, leaverIds: [], joinerIds: [] } });
  const details = { from: run.id, seal: run.result.seal };
  await recordAudit(tx, actor, 'amendment.started', { roundId, details }, now);
  return { amendmentId, sealId };
}

export function discardAmendment(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRound(tx, roundId);
    const { id, runId, sealId } = found(await pendingAmendment(tx, roundId), 'amendment');
    await tx.amendment.update({ where: { id }, data: { state: 'discarded' } });
    await stopRuns(tx, { sealId }, now);
    await recordAudit(tx, actor, 'amendment.discarded', { roundId, details: { runId } }, now);
    return {};
  });
}
