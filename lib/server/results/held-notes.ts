import type { Transaction } from '../db';
import { currentAs } from '../runs/read-run';

/** A note written for a run that is not published waits under that run. An edit or a retry of an amendment keeps it. */

async function heldFor(tx: Transaction, runId: string) {
  const { amendmentId, number } = await tx.run.findUniqueOrThrow({
    where: { id: runId },
    select: { amendmentId: true, number: true },
  });
  return tx.heldNote.findMany({
    where: { run: amendmentId ? { amendmentId, number: { lte: number } } : { id: runId } },
    orderBy: { run: { number: 'asc' } },
  });
}

/** Who reads a note about each of these agents. A run that is yet to be published goes to today's owners. */
export async function readersOf(tx: Transaction, roundId: string, agentIds: string[], runId?: string) {
  const owners =
    runId && !(await currentAs(tx, runId))
      ? (await tx.project.findMany({ where: { id: { in: agentIds } } })).map(
          ({ id, ownerId }) => [id, ownerId] as const,
        )
      : (await tx.participant.findMany({ where: { roundId, agentId: { in: agentIds } } })).map(
          ({ agentId, personId }) => [agentId, personId] as const,
        );
  const readers = new Map(owners);
  return (agentId: string) => readers.get(agentId) ?? agentId;
}

/** The notes that staff would read once this run is published. Without a run, those that stand. */
export async function notesOnceOut(tx: Transaction, roundId: string, runId?: string) {
  const standing = await tx.participant.findMany({
    where: { roundId, privateNote: { not: '' }, personId: { not: null } },
  });
  const written = [
    ...standing.map(({ agentId, personId, privateNote }) => ({
      agentId,
      readerId: personId!,
      note: privateNote,
    })),
    ...(runId ? await heldFor(tx, runId) : []),
  ];
  if (written.length === 0) return new Map<string, (typeof written)[number]>();
  const readerOf = await readersOf(
    tx,
    roundId,
    written.map(({ agentId }) => agentId),
    runId,
  );
  const latest = new Map(
    written
      .filter(({ agentId, readerId }) => readerOf(agentId) === readerId)
      .map((row) => [row.agentId, row]),
  );
  return new Map([...latest].filter(([, { note }]) => note));
}

/** At a publication, once its joiners are in the round. */
export async function releaseHeldNotes(tx: Transaction, { id, roundId }: { id: string; roundId: string }) {
  for (const { runId, agentId, readerId, note } of await heldFor(tx, id)) {
    await tx.participant.updateMany({
      where: { roundId, agentId, personId: readerId },
      data: { privateNote: note },
    });
    await tx.heldNote.deleteMany({ where: { runId, agentId } });
  }
}
