import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { setPrivateNoteOp, listPrivateNotesOp } from '@/lib/domain/api/private-notes';
import { AppError, notFoundError } from '@/lib/domain/app-error';
import { byName } from '@/lib/domain/name-order';
import { requireState } from '@/lib/domain/round-state';
import { standingsOf } from '@/lib/domain/runs/standings';
import type { Side } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { distinctNames } from '../namesakes';
import { lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { readRound } from '../rounds/round-view';
import { finishedRun, currentAs } from '../runs/read-run';
import { notesOnceOut, readersOf } from './held-notes';

async function runIn(tx: Transaction, roundId: string, runId: string) {
  const run = await finishedRun(tx, runId);
  if (run.roundId !== roundId) throw notFoundError('run');
  return run;
}

/** Everyone whose result could carry a note: those in the run or, without one, those in the round. */
async function sidesIn(
  tx: Transaction,
  roundId: string,
  runId?: string,
): Promise<Map<string, { side: Side }>> {
  if (runId) return standingsOf((await runIn(tx, roundId, runId)).result);
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true, side: true },
  });
  return new Map(rows.map((row) => [row.agentId, row]));
}

/** A note belongs to the participant, so it outlasts runs and amendments. Its words never enter the audit log. */
export function setPrivateNote(actor: Actor, input: InputOf<typeof setPrivateNoteOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, agentId, note, runId } = input;
  return transaction(async (tx) => {
    // No erasure may pass between the check of the reader and the write.
    await lockRoster(tx);
    requireState(await lockRound(tx, roundId), ['closed', 'published'], 'add a note to a result');
    if (!(await sidesIn(tx, roundId, runId)).has(agentId))
      throw new AppError(
        'not-found',
        runId
          ? 'They are not in this run.'
          : 'They are not in this round. For someone who joins by an amendment, write the note in its Preview.',
      );
    if (note === ((await notesOnceOut(tx, roundId, runId)).get(agentId)?.note ?? '')) return {};
    const readerId = (await readersOf(tx, roundId, [agentId], runId))(agentId);
    if (note && !(await tx.person.findFirst({ where: { id: readerId, active: true } })))
      throw new AppError(
        'conflict',
        'Nobody could read this note: the person is deactivated, or there is no owner.',
      );

    if (runId && !(await currentAs(tx, runId))) {
      await tx.heldNote.upsert({
        where: { runId_agentId: { runId, agentId } },
        create: { runId, agentId, readerId, note },
        update: { readerId, note },
      });
    } else await tx.participant.updateMany({ where: { roundId, agentId }, data: { privateNote: note } });
    const entry = { roundId, subjectId: agentId, details: runId ? { runId } : undefined };
    await recordAudit(tx, actor, note ? 'note.written' : 'note.cleared', entry, now);
    return {};
  });
}

export async function listPrivateNotes(
  actor: Actor,
  { runId, ...input }: InputOf<typeof listPrivateNotesOp>,
) {
  requireAccess(actor, 'admin');
  const { id: roundId } = await readRound(db(), input.roundId);
  const sides = await sidesIn(db(), roundId, runId);
  const notes = [...(await notesOnceOut(db(), roundId, runId)).values()].filter(({ agentId }) =>
    sides.has(agentId),
  );
  const named = await distinctNames(
    db(),
    notes.flatMap(({ agentId, readerId }) => [agentId, readerId]),
  );
  const items = notes.map(({ agentId, readerId }) => ({
    ...named(agentId),
    side: sides.get(agentId)!.side,
    owner: readerId === agentId ? null : named(readerId).name,
  }));
  return { items: items.sort(byName) };
}
