import { AppError } from './app-error';

export const ROLES = ['engineer', 'manager', 'owner', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export interface Actor {
  /** A person's id, or `SYSTEM`'s. */
  id: string;
  roles: readonly Role[];
}

/** The schedule and the command line. */
export const SYSTEM: Actor = { id: 'system', roles: ['admin'] };

/** The least that a caller must be. A use case narrows it further, to the caller's own rows. */
export type Access = 'public' | 'signed-in' | 'manager' | 'admin';

export function hasAccess(actor: Actor, access: Access): boolean {
  if (access === 'public' || access === 'signed-in') return true;
  return actor.roles.includes('admin') || actor.roles.includes(access);
}

export function requireAccess(actor: Actor, access: Access): void {
  if (!hasAccess(actor, access)) throw new AppError('forbidden', 'Your role does not allow this.');
}
