import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { points } from '@/lib/domain/runs/plain-words';
import { hasOtherScore, isAffected, standingsOf, type Standing } from '@/lib/domain/runs/standings';
import { countOf } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';
import type { Transaction } from '../db';
import type { Round, Amendment } from '../generated/client';
import { standInsIn } from '../rounds/former-answers';
import { brokenRules, newlyUnmetBy } from '../runs/broken-rules';
import { liveSealIds, pendingAmendment } from '../runs/live-seals';
import { inOwnWords } from '../runs/own-words';
import { finishedRun, currentAs, type FinishedRun } from '../runs/read-run';

const refusal = (message: string) => new AppError('conflict', message);

/** What publishing this run would mean, and who would get which letter. Throws if it cannot be published. */
export async function planPublication(tx: Transaction, round: Round, run: FinishedRun) {
  const pending = await pendingAmendment(tx, round.id);
  const amendment = pending?.sealId === run.sealId ? pending : null;
  if (run.kind === 'question') throw refusal('This run only answers a question.');
  if (!amendment && run.amendmentId && round.state === 'published' && !(await currentAs(tx, run.id)))
    throw new AppError('wrong-state', 'This amendment was abandoned or replaced, so it cannot be published.');
  if (!amendment) requireState(round, ['closed'], 'publish this run');
  if (!(await liveSealIds(tx, round)).includes(run.sealId)) {
    throw refusal('This run is outdated: the round was sealed again after it.');
  }
  if (!run.summary.figures.valid) throw refusal('This run found no teams that keep all the rules.');
  // An amendment may fall short of a need, so a newer one is acknowledged and not refused.
  const broken = !amendment && (await brokenRules(tx, round.id, [run.id])).get(run.id);
  if (broken) throw refusal(`This run breaks a rule added since: ${broken} Solve again, or remove the rule.`);

  const standings = standingsOf(run.result);
  const everyone = [...standings.keys()];
  const newlyUnmet = amendment ? await newlyUnmetBy(tx, run) : [];
  const plan = {
    amendment,
    standings,
    newlyUnmet,
    toAcknowledge: acknowledgementFor(run, newlyUnmet.length),
  };
  if (!amendment) return { ...plan, told: { published: await peopleBehind(tx, everyone) } };

  await requireJoinersAble(tx, amendment, standings);
  const current = await tx.publication.findFirstOrThrow({ where: { roundId: round.id, state: 'current' } });
  const before = standingsOf((await finishedRun(tx, current.runId)).result);
  const those = (differs: typeof isAffected) =>
    everyone.filter((id) => differs(before.get(id), standings.get(id)));
  const handedOver = await tx.$queryRaw<{ id: string }[]>`
    SELECT j.id FROM "Placement" l JOIN "Project" j ON j.id = l."agentId"
    WHERE l."publicationId" = ${current.id} AND l."ownerId" IS DISTINCT FROM j."ownerId"`;
  const amended = new Set(
    await peopleBehind(tx, [...those(isAffected), ...amendment.leaverIds, ...handedOver.map(({ id }) => id)]),
  );
  const standIns = await standInsIn(tx, round.id);
  const scoreIsShown = (id: string) => !standIns.has(id);
  const rescored = (await peopleBehind(tx, those(hasOtherScore).filter(scoreIsShown))).filter(
    (id) => !amended.has(id),
  );
  return { ...plan, told: { amended: [...amended], rescored } };
}

async function requireJoinersAble(
  tx: Transaction,
  { roundId, joinerIds }: Amendment,
  standings: Map<string, Standing>,
) {
  const where = { id: { in: joinerIds }, active: true };
  const able = [
    ...(await tx.project.findMany({ where })),
    ...(await tx.person.findMany({ where })).filter(({ id, roles }) =>
      roles.some((role) => role === standings.get(id)!.side),
    ),
  ];
  const lost = joinerIds.find((id) => !able.some((one) => one.id === id));
  if (!lost) return;
  throw refusal(
    await inOwnWords(
      tx,
      roundId,
      ({ nameOf, sides }) =>
        `${nameOf(lost)} was to join, but is no longer an active ${sides[standings.get(lost)!.side].singular}. Abandon this amendment, and start another.`,
    ),
  );
}

function acknowledgementFor({ kind, result, summary }: FinishedRun, newlyUnmet: number): string | null {
  const unmet = (summary.figures.rules?.unmet ?? 0) + newlyUnmet;
  const admissions = [
    result.teams.length === 0 && 'Nobody is placed.',
    unmet > 0 && `These teams fall short of ${countOf(unmet, { singular: 'need', plural: 'needs' })}.`,
    kind === 'edited' && 'These teams were edited by hand.',
    !isStableStatus(result.status) &&
      `The outcome is not stable: some trio would each gain at least ${points(result.blocking)} by teaming up, and the tolerance is ${points(result.settings.tau)}.`,
  ];
  return admissions.filter(Boolean).join(' ') || null;
}

/** The active people among these agents, and today's owners of the projects. In bulk. */
async function peopleBehind(tx: Transaction, agentIds: string[]): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT p.id FROM unnest(${agentIds}::text[]) AS agent(id)
    LEFT JOIN "Project" j ON j.id = agent.id
    JOIN "Person" p ON p.id = coalesce(j."ownerId", agent.id) AND p.active`;
  return rows.map(({ id }) => id);
}
