import type { Actor } from '@/lib/domain/actor';
import { db } from '../db';

export const PROFILE = { name: true, title: true, skills: true, about: true } as const;

export const getProfile = (actor: Actor) =>
  db().person.findUniqueOrThrow({ where: { id: actor.id }, select: PROFILE });
