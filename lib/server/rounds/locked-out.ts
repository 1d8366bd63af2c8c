import { byName } from '@/lib/domain/name-order';
import type { Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { serverSettings } from '../settings';

/** With sign-on an address is enough. Without it, it takes a password or an invitation that works or is on its way. */
const hasNoWayIn = (now: Date): Prisma.PersonWhereInput =>
  serverSettings().OIDC_ISSUER
    ? { email: null, identities: { none: {} } }
    : {
        OR: [
          { email: null },
          {
            passwordHash: null,
            linkTokens: { none: { purpose: 'invitation', expiresAt: { gt: now } } },
            mails: { none: { kind: 'invitation', state: 'queued' } },
          },
        ],
      };

/** Whether or not they have answered: an imported answer needs no account, but reading the result does. */
const lockedOutOf = (roundId: string, now: Date): Prisma.PersonWhereInput => ({
  active: true,
  participants: { some: { roundId, withdrawnAt: null } },
  ...hasNoWayIn(now),
});

/** How many of a round's people, project owners included, could not sign in to see their result. */
export const countLockedOut = (tx: Transaction, roundId: string, now = new Date()) =>
  tx.person.count({ where: lockedOutOf(roundId, now) });

export async function listLockedOut(tx: Transaction, roundId: string, now: Date) {
  const select = { name: true, email: true };
  return (await tx.person.findMany({ where: lockedOutOf(roundId, now), select })).sort(byName);
}
