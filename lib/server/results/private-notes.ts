/** A note belongs to the participant, so it outlasts runs and amendments. Its words never enter the audit log. */
import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import { AppError } from '@/lib/domain/app-error';
import { byName } from '@/lib/domain/name-order';
import { requireState } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { db, transaction } from '../db';
import { distinctNames } from '../namesakes';
import { lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { readRound } from '../rounds/round-view';

export function setPrivateNote(actor: Actor, input: InputOf<typeof setPrivateNoteOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, agentId, note } = input;
  const where = { roundId_agentId: { roundId, agentId } };
  return transaction(async (tx) => {
    // No erasure may pass between the check of the reader and the write.
    await lockRoster(tx);
    requireState(await lockRound(tx, roundId), ['closed', 'published'], 'add a note to a result');
    const part = await tx.participant.findUnique({
      where,
      include: { person: { select: { active: true } } },
    });
    if (!part || part.withdrawnAt)
      throw new AppError(
        'not-found',
        'They are not in this round. Someone who joins by an amendment can be given a note once it is published.',
      );
    if (note === part.privateNote) return {};
    if (note && !part.person?.active)
      throw new AppError(
        'conflict',
        'Nobody could read this note: the person is deactivated, or there is no owner.',
      );
    await tx.participant.update({ where, data: { privateNote: note } });
    await recordAudit(
      tx,
      actor,
      note ? 'note.written' : 'note.cleared',
      { roundId, subjectId: agentId },
      now,
    );
    return {};
  });
}

export async function listPrivateNotes(actor: Actor, input: { roundId: string }) {
  requireAccess(actor, 'admin');
  const { id: roundId } = await readRound(db(), input.roundId);
  const rows = await db().participant.findMany({
    where: { roundId, withdrawnAt: null, privateNote: { not: '' } },
    select: { agentId: true, side: true, person: { select: { name: true } } },
  });
  const named = await distinctNames(
    db(),
    rows.map(({ agentId }) => agentId),
  );
  const items = rows.map(({ agentId, side, person }) => ({
    ...named(agentId),
    side,
    owner: side === 'project' ? (person?.name ?? null) : null,
  }));
  return { items: items.sort(byName) };
}
