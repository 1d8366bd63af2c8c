import { toInstant } from '@/lib/domain/api/fields';
import type { Round } from '@/lib/domain/api/rounds';
import type { Aims } from '@/lib/domain/api/rule-fields';
import { found } from '@/lib/domain/app-error';
import type { Settings } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { SEAL_HAS_TAKEN_EFFECT } from './seal-round';

export const WITH_OUTCOME = {
  seals: { where: SEAL_HAS_TAKEN_EFFECT, select: { hash: true }, orderBy: { number: 'desc' }, take: 1 },
  publications: { where: { state: 'current' }, select: { publishedAt: true } },
} satisfies Prisma.RoundInclude;

export function roundView(row: Prisma.RoundGetPayload<{ include: typeof WITH_OUTCOME }>): Round {
  const { seals, publications, remindedAt, pastBalances, minListLength, archivedAt, ...round } = row;
  return {
    ...round,
    ...(minListLength > 0 && { minListLength }),
    ...(archivedAt && { archivedAt: archivedAt.toISOString() }),
    settings: fromJson<Settings>(round.settings),
    aims: fromJson<Aims | null>(round.aims) ?? undefined,
    opensAt: toInstant(round.opensAt),
    closesAt: toInstant(round.closesAt),
    remindAt: round.remindAt.map((time) => time.toISOString()),
    createdAt: round.createdAt.toISOString(),
    openedAt: toInstant(round.openedAt),
    closedAt: toInstant(round.closedAt),
    publishedAt: toInstant(publications[0]?.publishedAt),
    seal: seals[0]?.hash ?? null,
  };
}

export async function readRound(tx: Transaction, roundId: string): Promise<Round> {
  return roundView(
    found(await tx.round.findUnique({ where: { id: roundId }, include: WITH_OUTCOME }), 'round'),
  );
}
