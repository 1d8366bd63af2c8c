import type { Person } from '@/lib/domain/api/people';
import type { Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { presentProjectsOf } from './present-projects';

export const withAccount = (now: Date) =>
  ({
    identities: { select: { issuer: true } },
    linkTokens: { where: { purpose: 'invitation', expiresAt: { gt: now } }, select: { purpose: true } },
  }) satisfies Prisma.PersonInclude;

type PersonRow = Prisma.PersonGetPayload<{ include: ReturnType<typeof withAccount> }>;

export function accountOf(
  row: Pick<PersonRow, 'erasedAt' | 'passwordHash' | 'identities' | 'linkTokens'>,
): Person['account'] {
  if (row.erasedAt) return 'erased';
  if (row.passwordHash || row.identities.length > 0) return 'joined';
  return row.linkTokens.length > 0 ? 'invited' : 'none';
}

export async function personViews(tx: Transaction, rows: PersonRow[]): Promise<Person[]> {
  const present = await presentProjectsOf(tx, rows);
  return rows.map((row) => {
    const { id, name, email, externalId, roles, title, skills, about, active, tags, maxProjects } = row;
    return {
      ...{ id, name, email, externalId, roles, title, skills, about, active, tags, maxProjects },
      presentProject: present.get(id) ?? null,
      account: accountOf(row),
      hasSignOn: row.identities.length > 0,
    };
  });
}
