import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { startRunOp } from '@/lib/domain/api/runs';
import { newId } from '@/lib/domain/ids';
import { requireState } from '@/lib/domain/round-state';
import type { Settings } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { fromJson, transaction } from '../db';
import { enqueue } from '../jobs/enqueue';
import { rulesFor } from '../rounds/build-market';
import { lockRound } from '../rounds/lock-round';
import { latestSeal, sealedMarket } from '../rounds/seal-round';

export function startRun(actor: Actor, input: InputOf<typeof startRunOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, effort } = input;
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    requireState(round, ['closed'], 'solve it');
    const seal = await latestSeal(tx, roundId);
    const id = newId('run');
    await tx.run.create({
      data: {
        id,
        roundId,
        sealId: seal.id,
        number: (await tx.run.count({ where: { roundId } })) + 1,
        settings: { ...fromJson<Settings>(round.settings), ...input.settings },
        ...(await rulesFor(tx, roundId, await sealedMarket(tx, seal.id))),
        effort,
        createdAt: now,
      },
    });
    await enqueue(tx, 'solve-run', [id]);
    await recordAudit(tx, actor, 'run.started', { roundId, details: { runId: id } }, now);
    return { id };
  });
}
