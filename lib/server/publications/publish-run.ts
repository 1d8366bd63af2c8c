import { requireAccess, SYSTEM, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { publishRunOp } from '@/lib/domain/api/publications';
import { AppError } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import type { Publication } from '../generated/client';
import type { Notice } from '../mail/letters';
import { releaseHeldNotes } from '../results/held-notes';
import { noteToStore } from '../results/publication-note';
import { lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { mailRoundNotice } from '../rounds/round-notices';
import { finishedRun } from '../runs/read-run';
import { applyAmendment } from './apply-amendment';
import { planPublication } from './plan-publication';
import { recordPlacements } from './record-placements';

const receiptOf = ({ id, version, publishedAt }: Publication) => ({
  id,
  version,
  publishedAt: publishedAt.toISOString(),
});

export function publishRun(
  actor: Actor,
  { runId, acknowledge, acknowledged, ...given }: InputOf<typeof publishRunOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const run = await finishedRun(tx, runId);
    const { roundId } = run;
    // Names are copied below, so no erasure may pass in between.
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    const current = await tx.publication.findFirst({ where: { roundId, state: 'current' } });
    if (current?.runId === runId) return receiptOf(current);

    const { amendment, standings, told, toAcknowledge } = await planPublication(tx, round, run);
    if (toAcknowledge && (!acknowledge || (acknowledged ?? toAcknowledge) !== toAcknowledge)) {
      throw new AppError('conflict', `${toAcknowledge} Acknowledge this to publish.`);
    }
    const note = await noteToStore(tx, roundId, given);
    if (amendment) await applyAmendment(tx, amendment, now);

    const publication = await tx.publication.create({
      data: {
        ...{ id: newId('publication'), roundId, runId, publishedAt: now, acknowledgement: toAcknowledge },
        ...note,
        version: (await tx.publication.count({ where: { roundId } })) + 1,
        publishedById: actor.id === SYSTEM.id ? null : actor.id,
      },
    });
    await recordPlacements(tx, publication, standings);
    await releaseHeldNotes(tx, run);
    await tx.round.update({ where: { id: roundId }, data: { state: 'published', archivedAt: null } });
    for (const [notice, people] of Object.entries(told) as [Notice, string[]][])
      await mailRoundNotice(tx, round, notice, people, now, publication.version);
    const details = {
      runId,
      version: publication.version,
      ...(toAcknowledge && { acknowledged: toAcknowledge }),
    };
    await recordAudit(tx, actor, 'publication.published', { roundId, details }, now);
    return receiptOf(publication);
  });
}
