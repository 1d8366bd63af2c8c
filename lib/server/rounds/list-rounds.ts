import { requireAccess, type Actor } from '@/lib/domain/actor';
import { saysNothing } from '@/lib/domain/answer-contents';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { listRoundsOp, Round } from '@/lib/domain/api/rounds';
import { db } from '../db';
import { memoryCache } from '../memory-cache';
import { readMembers } from './build-market';
import { roundView, WITH_OUTCOME } from './round-view';

const ARCHIVED = { archivedAt: { not: null } };

export async function listRounds(actor: Actor, { archived, ...page }: InputOf<typeof listRoundsOp>) {
  requireAccess(actor, 'admin');
  const where = archived ? ARCHIVED : { archivedAt: null };
  const rows = await db().round.findMany({
    where,
    include: WITH_OUTCOME,
    orderBy: { createdAt: 'desc' },
    ...pageWindow(page),
  });
  const items = await Promise.all(
    rows.map(roundView).map(async (round) => ({ ...round, ...(await tallyOf(round)) })),
  );
  const inArchive = await db().round.count({ where: ARCHIVED });
  return { ...pageOf(items, await db().round.count({ where }), page), ...(inArchive > 0 && { inArchive }) };
}

const sealedTallies = memoryCache<{ participants: number; answered: number }>(1000, () => Infinity);

/** Counting reads every answer. Once a round has closed, they change only together with its seal. */
function tallyOf({ id, closedAt, seal }: Round) {
  async function count() {
    const members = await readMembers(db(), id);
    return {
      participants: members.length,
      answered: members.filter(({ preferences }) => !saysNothing(preferences)).length,
    };
  }
  return closedAt ? sealedTallies(`${id} ${seal}`, count) : count();
}
