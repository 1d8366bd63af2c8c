import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { setPeopleActiveOp, tagPeopleOp } from '@/lib/domain/api/people';
import { siftChosen } from '@/lib/domain/sift-chosen';
import { fold } from '@/lib/sheets/names/fold';
import { MOST_TAGS } from '@/lib/sheets/needs';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import { lockRoster } from '../rounds/follow-roster';
import { followChanges } from './follow-changes';
import { requireAnAdmin } from './save-person';

async function lockPeople(tx: Transaction, ids: string[]) {
  await lockRoster(tx);
  return tx.person.findMany({
    where: { id: { in: ids } },
    select: { id: true, name: true, email: true, roles: true, tags: true, active: true, erasedAt: true },
  });
}

export function setPeopleActive(
  actor: Actor,
  { personIds, active }: InputOf<typeof setPeopleActiveOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const { taken, outcome } = siftChosen(personIds, await lockPeople(tx, personIds), (person) => {
      if (person.erasedAt) return 'erased';
      if (person.active === active) return 'already-so';
      // "Choose all" takes in whoever presses it.
      if (person.id === actor.id) return 'yourself';
    });
    await tx.person.updateMany({ where: { id: { in: taken.map(({ id }) => id) } }, data: { active } });
    if (taken.some(({ roles }) => roles.includes('admin'))) await requireAnAdmin(tx);
    const edits = taken.map((before) => ({ before, after: { ...before, active } }));
    await followChanges(tx, edits, now);
    const entries = taken.map(({ id, roles }) => ({ subjectId: id, details: { roles, active } }));
    await recordAudit(tx, actor, 'person.updated', entries, now);
    return outcome;
  });
}

export function tagPeople(
  actor: Actor,
  { personIds, tag, remove }: InputOf<typeof tagPeopleOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const folded = fold(tag);
  const isTheTag = (one: string) => fold(one) === folded;
  return transaction(async (tx) => {
    const { taken, outcome } = siftChosen(personIds, await lockPeople(tx, personIds), (person) => {
      if (person.erasedAt) return 'erased';
      if (person.tags.some(isTheTag) !== remove) return 'already-so';
      if (!remove && person.tags.length >= MOST_TAGS) return 'too-many-tags';
    });
    const ids = taken.map(({ id }) => id);
    if (!remove) await tx.person.updateMany({ where: { id: { in: ids } }, data: { tags: { push: tag } } });
    // Only those who lose the tag hold it, each in a spelling of their own.
    for (const spelling of new Set(taken.flatMap(({ tags }) => tags.filter(isTheTag)))) {
      await tx.$executeRaw`UPDATE "Person" SET tags = array_remove(tags, ${spelling}) WHERE id = ANY(${ids}::text[])`;
    }
    const entries = ids.map((subjectId) => ({ subjectId, details: { changed: ['tags'] } }));
    await recordAudit(tx, actor, 'person.updated', entries, now);
    return outcome;
  });
}
