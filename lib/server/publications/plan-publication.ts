import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { points } from '@/lib/domain/runs/plain-words';
import { hasOtherScore, isAffected, standingsOf } from '@/lib/domain/runs/standings';
import { countOf } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';
import type { Transaction } from '../db';
import type { Round } from '../generated/client';
import { brokenRules } from '../runs/broken-rules';
import { liveSealIds, pendingAmendment } from '../runs/live-seals';
import { finishedRun, type FinishedRun } from '../runs/read-run';

const refusal = (message: string) => new AppError('conflict', message);

/** What publishing this run would mean, and who would get which letter. Throws if it cannot be published. */
export async function planPublication(tx: Transaction, round: Round, run: FinishedRun) {
  const pending = await pendingAmendment(tx, round.id);
  const amendment = pending?.sealId === run.sealId ? pending : null;
  if (run.kind === 'question') throw refusal('This run only answers a question.');
  if (!amendment) requireState(round, ['closed'], 'publish this run');
  if (!(await liveSealIds(tx, round)).includes(run.sealId)) {
    throw refusal('This run is outdated: the round was sealed again after it.');
  }
  if (!run.summary.figures.valid) throw refusal('This run found no teams that keep all the rules.');
  // No rule can be added while a round is published, so an amendment has none to fear.
  const broken = !amendment && (await brokenRules(tx, round.id, [run.id])).get(run.id);
  if (broken) throw refusal(`This run breaks a rule added since: ${broken} Solve again, or remove the rule.`);

  const standings = standingsOf(run.result);
  const everyone = [...standings.keys()];
  const plan = { amendment, standings, toAcknowledge: acknowledgementFor(run) };
  if (!amendment) return { ...plan, told: { published: await peopleBehind(tx, round.id, everyone) } };

  const current = await tx.publication.findFirstOrThrow({ where: { roundId: round.id, state: 'current' } });
  const before = standingsOf((await finishedRun(tx, current.runId)).result);
  const those = (differs: typeof isAffected) =>
    everyone.filter((id) => differs(before.get(id), standings.get(id)));
  const amended = new Set(await peopleBehind(tx, round.id, [...those(isAffected), ...amendment.leaverIds]));
  const rescored = (await peopleBehind(tx, round.id, those(hasOtherScore))).filter((id) => !amended.has(id));
  return { ...plan, told: { amended: [...amended], rescored } };
}

function acknowledgementFor({ kind, result, summary }: FinishedRun): string | null {
  const unmet = summary.figures.rules?.unmet ?? 0;
  const admissions = [
    unmet > 0 && `These teams fall short of ${countOf(unmet, { singular: 'need', plural: 'needs' })}.`,
    kind === 'edited' && 'These teams were edited by hand.',
    !isStableStatus(result.status) &&
      `The outcome is not stable: some trio would each gain at least ${points(result.blocking)} by teaming up, and the tolerance is ${points(result.settings.tau)}.`,
  ];
  return admissions.filter(Boolean).join(' ') || null;
}

/** The active people who answer for these agents, whether or not the agents are in the round yet. In bulk. */
async function peopleBehind(tx: Transaction, roundId: string, agentIds: string[]): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT p.id FROM unnest(${agentIds}::text[]) AS agent(id)
    LEFT JOIN "Participant" a ON a."roundId" = ${roundId} AND a."agentId" = agent.id AND a."withdrawnAt" IS NULL
    LEFT JOIN "Project" j ON j.id = agent.id AND a."agentId" IS NULL
    JOIN "Person" p ON p.id = coalesce(a."personId", j."ownerId", agent.id) AND p.active`;
  return rows.map(({ id }) => id);
}
