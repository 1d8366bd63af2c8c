import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError, found } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { lockRound } from '../rounds/lock-round';
import { sealedMarket } from '../rounds/seal-round';
import { ruledTransaction } from '../rules/contradictions';
import { addRun, originOf } from './add-run';
import { amendmentRuling } from './amendment-ruling';
import { liveSealIds, pendingAmendment } from './live-seals';
import { finishedRun } from './read-run';
import { rulingOf } from './run-market';
import { planRun } from './start-run';

/** A question keeps its seal and its rules, an amendment its seal alone, and any other run takes today's of both. */
export function retryRun(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return ruledTransaction(actor, now, async (tx) => {
    const run = found(await tx.run.findUnique({ where: { id: runId }, omit: { result: true } }), 'run');
    const { roundId, sealId, kind, effort } = run;
    if (kind === 'edited')
      throw new AppError('conflict', 'These teams were made by hand, not by the solver.');
    const round = await lockRound(tx, roundId);
    if (kind === 'amendment' && !(await liveSealIds(tx, round)).includes(sealId)) {
      throw new AppError('conflict', 'This amendment was abandoned or replaced.');
    }
    const same = {
      roundId,
      sealId,
      effort,
      timeLimitSeconds: run.timeLimitSeconds ?? undefined,
      ...rulingOf(run),
    };
    let plan = kind === 'solve' || kind === 'sweep' ? await planRun(tx, same) : same;
    if (kind === 'amendment' && (await pendingAmendment(tx, roundId))?.sealId === sealId) {
      const [published, market] = [await finishedRun(tx, run.baseId!), await sealedMarket(tx, sealId)];
      plan = { ...same, ...(await amendmentRuling(tx, published, market, same.settings)) };
    }
    const leavesItsSweep = kind === 'sweep' && plan.sealId !== sealId;
    const lineage = leavesItsSweep ? { kind: 'solve' as const } : { kind, origin: originOf(run) };
    const id = await addRun(tx, { ...plan, ...lineage }, now);
    await recordAudit(tx, actor, 'run.started', { roundId, details: { runId: id, retryOf: runId } }, now);
    return { id };
  });
}
