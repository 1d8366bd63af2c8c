import { found } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { sealOf } from '@/lib/matching/market/seal';
import type { Market } from '@/lib/matching/market/types';
import { asJson, fromJson, type Transaction } from '../db';
import type { Prisma, SealKind } from '../generated/client';

/** Freezes a market as the round's next seal. The caller holds the round's lock. */
export async function sealRound(tx: Transaction, roundId: string, kind: SealKind, market: Market, now: Date) {
  const number = (await tx.seal.count({ where: { roundId } })) + 1;
  const seal = { id: newId('seal'), roundId, number, kind, hash: sealOf(market), createdAt: now };
  await tx.seal.createMany({ data: { ...seal, market: asJson(market) } });
  return seal;
}

/** The same market as an amendment's seal, copied within the database so that it is not hashed again. */
export async function sealAgain(tx: Transaction, roundId: string, sealId: string, now: Date) {
  const [id, number] = [newId('seal'), (await tx.seal.count({ where: { roundId } })) + 1];
  await tx.$executeRaw`
    INSERT INTO "Seal" (id, "roundId", number, kind, hash, market, "createdAt")
    SELECT ${id}, "roundId", ${number}, 'amendment', hash, market, ${now} FROM "Seal" WHERE id = ${sealId}`;
  return id;
}

/** An amendment's seal takes effect only when it is published, so that abandoning one changes nothing. */
export const SEAL_HAS_TAKEN_EFFECT = {
  OR: [{ kind: 'close' }, { runs: { some: { publications: { some: {} } } } }],
} satisfies Prisma.SealWhereInput;

export async function latestSeal(tx: Transaction, roundId: string) {
  return found(
    await tx.seal.findFirst({
      where: { roundId, ...SEAL_HAS_TAKEN_EFFECT },
      orderBy: { number: 'desc' },
      omit: { market: true },
    }),
    'seal',
  );
}

export async function sealedMarket(tx: Transaction, sealId: string): Promise<Market> {
  return fromJson<Market>((await tx.seal.findUniqueOrThrow({ where: { id: sealId } })).market);
}
