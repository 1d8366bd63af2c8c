import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';

export interface ProviderClaims {
  issuer: string;
  subject: string;
  email?: string | null;
  emailVerified: boolean;
}

/** The person behind a provider's account. The address matters only once, to link the two. */
export function resolveIdentity(claims: ProviderClaims, now = new Date()): Promise<string | null> {
  const { issuer, subject, email, emailVerified } = claims;
  return transaction(async (tx) => {
    const known = await tx.identity.findFirst({ where: { issuer, subject }, include: { person: true } });
    if (known) return known.person.active ? known.personId : null;
    if (!email || !emailVerified) return null;

    // Someone already linked at this issuer keeps that link: an address can be given to a newcomer.
    const person = await tx.person.findFirst({
      where: { email: email.trim().toLowerCase(), active: true, identities: { none: { issuer } } },
    });
    if (!person) return null;
    await tx.identity.create({ data: { issuer, subject, personId: person.id } });
    await recordAudit(tx, person, 'account.identity-linked', {}, now);
    return person.id;
  });
}
