import { takesAnswers } from '@/lib/domain/round-state';
import { lock } from '../database/advisory-lock';
import type { Transaction } from '../db';
import { Prisma } from '../generated/client';
import { handOver } from './hand-over';
import { mailRoundNotice, mailDepartures } from './round-notices';

/** Taken by whatever changes people or projects, or seals a round; always before a round's lock. */
export const lockRoster = (tx: Transaction) => lock(tx, 'roster');

/** Carries roster changes into unfinished rounds: a project's owner and seats, and who has left. */
export async function followRoster(tx: Transaction, now: Date): Promise<void> {
  const handedOver = await handOver(tx, Prisma.sql`r.state <> 'published'`, now);
  await tx.$executeRaw`
    UPDATE "Participant" a SET seats = p.seats FROM "Project" p, "Round" r
    WHERE p.id = a."projectId" AND r.id = a."roundId" AND r.state IN ('draft', 'open')
      AND NOT a."hasOwnSeats" AND a.seats <> p.seats`;
  const gone = [{ project: { active: false } }, { projectId: null, person: { active: false } }];
  const left = await tx.participant.updateManyAndReturn({
    where: { round: { state: { in: ['draft', 'open'] } }, withdrawnAt: null, OR: gone },
    data: { withdrawnAt: now },
    select: { roundId: true, agentId: true },
  });

  const changed = [...new Set([...handedOver, ...left].map(({ roundId }) => roundId))];
  if (changed.length === 0) return;
  for (const round of await tx.round.findMany({ where: { id: { in: changed } } })) {
    if (!takesAnswers(round, now)) continue;
    const isOfRound = ({ roundId }: { roundId: string }) => roundId === round.id;
    const owners = handedOver.filter(isOfRound).flatMap((row) => (!row.isWithdrawn && row.newOwnerId) || []);
    await mailRoundNotice(tx, round, 'opened', owners, now);
    await mailDepartures(
      tx,
      round,
      left.filter(isOfRound).map(({ agentId }) => agentId),
      now,
    );
  }
}
