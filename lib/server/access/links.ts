import { AppError } from '@/lib/domain/app-error';
import type { Transaction } from '../db';
import type { LinkPurpose } from '../generated/client';
import { hashSecret, newSecret } from './secrets';

const LIFETIME_HOURS: Record<LinkPurpose, number> = { setup: 24, invitation: 7 * 24, reset: 1 };

/** Makes a one-time link. Only its hash is stored, so this is the one chance to pass it on. */
export async function issueLink(tx: Transaction, purpose: LinkPurpose, personId: string | null, now: Date) {
  const token = newSecret();
  const expiresAt = new Date(now.getTime() + LIFETIME_HOURS[purpose] * 3_600_000);
  await tx.linkToken.create({ data: { hash: hashSecret(token), purpose, personId, expiresAt } });
  return { path: `/${purpose === 'setup' ? 'setup' : 'set-password'}?token=${token}`, expiresAt };
}

export function findLink(tx: Transaction, token: string, purposes: LinkPurpose[], now: Date) {
  return tx.linkToken.findFirst({
    where: {
      hash: hashSecret(token),
      purpose: { in: purposes },
      expiresAt: { gt: now },
      OR: [{ personId: null }, { person: { active: true } }],
    },
    include: { person: true },
  });
}

/** Uses a link up. Of two requests with the same link, one wins. */
export async function spendLink(tx: Transaction, token: string, purposes: LinkPurpose[], now: Date) {
  const link = await findLink(tx, token, purposes, now);
  if (link && (await tx.linkToken.deleteMany({ where: { hash: link.hash } })).count === 1) return link;
  throw new AppError('invalid', 'This link has expired or was already used. Ask for a new one.');
}
