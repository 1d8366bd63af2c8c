import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { updateOrganisationOp } from '@/lib/domain/api/organisation';
import { changedFields } from '../audit/changed-fields';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { readOrganisation } from './read-organisation';

export function updateOrganisation(
  actor: Actor,
  input: InputOf<typeof updateOrganisationOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const before = await readOrganisation(tx);
    await tx.organisation.upsert({ where: { id: 1 }, create: input, update: input });
    const after = await readOrganisation(tx);
    const details = changedFields(before, after, ['maxProjects']);
    await recordAudit(tx, actor, 'organisation.updated', { details }, now);
    return after;
  });
}
