import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { Organisation } from '@/lib/domain/api/organisation';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';

export function updateOrganisation(actor: Actor, organisation: Organisation, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await tx.organisation.upsert({ where: { id: 1 }, create: organisation, update: organisation });
    await recordAudit(tx, actor, 'organisation.updated', {}, now);
    return organisation;
  });
}
