import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { startRunOp, startSweepOp } from '@/lib/domain/api/runs';
import type { Aims } from '@/lib/domain/api/rule-fields';
import { AppError } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { requireState } from '@/lib/domain/round-state';
import { AIM_LEVELS, NO_AIMS } from '@/lib/domain/rules/aims';
import type { Settings } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { fromJson, type Transaction } from '../db';
import { lockRound } from '../rounds/lock-round';
import { latestSeal, sealedMarket } from '../rounds/seal-round';
import { requireNoContradiction, ruledTransaction } from '../rules/contradictions';
import { readRuling } from '../rules/read-ruling';
import { addRun } from './add-run';

/** The paper's four tolerances and on to none asked for; the balances of its Table 9. */
const SWEPT_VALUES = { tau: [0, 0.08, 0.15, 0.25, 0.5, 1], gamma: [0.1, 0.3, 0.5, 0.7, 0.9], ...AIM_LEVELS };

/** What a run started now would solve: the seal in force, under today's rules. Locks the round. */
export async function planRun(tx: Transaction, input: InputOf<typeof startRunOp>) {
  const { roundId, effort, timeLimitSeconds } = input;
  const round = await lockRound(tx, roundId);
  requireState(round, ['closed'], 'solve it');
  const seal = await latestSeal(tx, roundId);
  const market = await sealedMarket(tx, seal.id);
  const settings = { ...fromJson<Settings>(round.settings), ...input.settings };
  const aims = { ...(fromJson<Aims | null>(round.aims) ?? NO_AIMS), ...input.aims };
  const ruling = await readRuling(tx, roundId, market, settings, aims);
  await requireNoContradiction(tx, roundId, market, ruling);
  return { roundId, sealId: seal.id, effort, timeLimitSeconds, ...ruling };
}

export function startRun(actor: Actor, input: InputOf<typeof startRunOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return ruledTransaction(actor, now, async (tx) => {
    const id = await addRun(tx, { ...(await planRun(tx, input)), kind: 'solve' }, now);
    await recordAudit(tx, actor, 'run.started', { roundId: input.roundId, details: { runId: id } }, now);
    return { id };
  });
}

export function startSweep(actor: Actor, input: InputOf<typeof startSweepOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, varies } = input;
  return ruledTransaction(actor, now, async (tx) => {
    const plan = await planRun(tx, input);
    if (varies === 'continuity' && plan.brief.present.length === 0) {
      throw new AppError(
        'conflict',
        'Nobody has a present team in this round. It comes from the last published round, or from the roster.',
      );
    }
    const isAim = varies === 'fairness' || varies === 'continuity';
    const own = isAim ? plan.aims[varies] : plan.settings[varies];
    const values = new Set([...SWEPT_VALUES[varies], ...(typeof own === 'number' ? [own] : [])]);
    const origin = { sweepId: newId('sweep'), sweepVaries: varies };
    const runIds: string[] = [];
    for (const value of [...values].sort((one, other) => one - other)) {
      const step = isAim
        ? await planRun(tx, { ...input, aims: { ...plan.aims, [varies]: value } })
        : { ...plan, settings: { ...plan.settings, [varies]: value } };
      runIds.push(await addRun(tx, { ...step, kind: 'sweep', origin }, now));
    }
    await recordAudit(tx, actor, 'run.sweep-started', { roundId, details: { varies, runIds } }, now);
    return { id: origin.sweepId, runIds };
  });
}
