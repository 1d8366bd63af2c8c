import type { Prisma } from '../generated/client';

export const HAS_NOT_JOINED = {
  active: true,
  passwordHash: null,
  identities: { none: {} },
} satisfies Prisma.PersonWhereInput;

/** Has not joined, and holds no invitation that works or is on its way. */
export const awaitsInvitation = (now: Date) =>
  ({
    ...HAS_NOT_JOINED,
    linkTokens: { none: { purpose: 'invitation', expiresAt: { gt: now } } },
    mails: { none: { kind: 'invitation', state: 'queued' } },
  }) satisfies Prisma.PersonWhereInput;
