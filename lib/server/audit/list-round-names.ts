import { requireAccess, type Actor } from '@/lib/domain/actor';
import { db } from '../db';

/** Every round that the log can be filtered by, without the counting that a list of rounds does. */
export function listRoundNames(actor: Actor) {
  requireAccess(actor, 'admin');
  return db().round.findMany({ select: { id: true, name: true }, orderBy: { createdAt: 'desc' } });
}
