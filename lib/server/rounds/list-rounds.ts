import { requireAccess, type Actor } from '@/lib/domain/actor';
import { pageOf, pageWindow, type PageRequest } from '@/lib/domain/api/paging';
import { db } from '../db';
import { countAnswers } from './read-participants';
import { roundView, WITH_OUTCOME } from './round-view';

export async function listRounds(actor: Actor, page: PageRequest) {
  requireAccess(actor, 'admin');
  const rows = await db().round.findMany({
    include: WITH_OUTCOME,
    orderBy: { createdAt: 'desc' },
    ...pageWindow(page),
  });
  const counts = await countAnswers(
    db(),
    rows.map((row) => row.id),
  );
  const items = rows.map((row) => {
    const { participants = 0, answered = 0 } = counts.find(({ roundId }) => roundId === row.id) ?? {};
    return { ...roundView(row), participants, answered };
  });
  return pageOf(items, await db().round.count(), page);
}
