import { requireAccess, SYSTEM, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { publishRunOp } from '@/lib/domain/api/publications';
import { AppError, found } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { requireState } from '@/lib/domain/round-state';
import { isStableStatus, type Result } from '@/lib/matching/market/result';
import { recordAudit } from '../audit/record-audit';
import { fromJson, transaction } from '../db';
import { queueMail } from '../mail/queue-mail';
import { lockRound } from '../rounds/lock-round';
import { peopleInRound, readParticipants } from '../rounds/read-participants';
import { latestSeal } from '../rounds/seal-round';

export function publishRun(actor: Actor, { runId }: InputOf<typeof publishRunOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const run = found(await tx.run.findFirst({ where: { id: runId, state: 'done' } }), 'finished run');
    const { roundId } = run;
    const round = await lockRound(tx, roundId);
    requireState(round, ['closed'], 'publish it');
    if (run.sealId !== (await latestSeal(tx, roundId)).id) {
      throw new AppError('conflict', 'This run is outdated: the round was reopened after it.');
    }
    const result = fromJson<Result>(run.result);
    if (!isStableStatus(result.status)) throw new AppError('conflict', 'This run is not stable.');

    const id = newId('publication');
    const version = (await tx.publication.count({ where: { roundId } })) + 1;
    const publishedById = actor.id === SYSTEM.id ? null : actor.id;
    await tx.publication.create({ data: { id, roundId, runId, version, publishedAt: now, publishedById } });
    const projectOf = new Map(
      result.teams.flatMap(({ project, manager, engineers }) =>
        [project, manager, ...engineers].map((member) => [member, project]),
      ),
    );
    const sealed = (await readParticipants(tx, roundId)).filter((row) => row.agentId in result.satisfaction);
    await tx.placement.createMany({
      data: sealed.map(({ agentId, side, name }) => ({
        ...{ publicationId: id, agentId, side, name },
        projectId: projectOf.get(agentId),
        satisfaction: result.satisfaction[agentId],
      })),
    });
    await tx.round.update({ where: { id: roundId }, data: { state: 'published' } });

    const letter = {
      kind: 'published',
      roundId,
      subject: `Your result for ${round.name}`,
      body: `The outcome of ${round.name} is published. Sign in to see yours.`,
      path: '/',
    } as const;
    await queueMail(tx, await peopleInRound(tx, roundId), letter, now);
    await recordAudit(tx, actor, 'publication.published', { roundId, details: { runId, version } }, now);
    return { id, version, publishedAt: now.toISOString() };
  });
}
