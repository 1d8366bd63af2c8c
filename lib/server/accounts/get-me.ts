import type { Actor } from '@/lib/domain/actor';
import { db } from '../db';

export async function getMe(actor: Actor) {
  const { id, name, email, roles, passwordHash } = await db().person.findUniqueOrThrow({
    where: { id: actor.id },
  });
  return { id, name, email, roles, hasPassword: passwordHash !== null };
}
