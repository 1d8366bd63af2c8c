import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { updateOrganisationOp } from '@/lib/domain/api/organisation';
import { requireAsExpected } from '@/lib/domain/edits';
import { SIDES } from '@/lib/domain/side-names';
import { changedFields } from '../audit/changed-fields';
import { recordAudit } from '../audit/record-audit';
import { lock } from '../database/advisory-lock';
import { transaction } from '../db';
import { readOrganisation } from './read-organisation';

export function updateOrganisation(
  actor: Actor,
  { expected, ...changes }: InputOf<typeof updateOrganisationOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lock(tx, 'organisation');
    const before = await readOrganisation(tx);
    requireAsExpected(before, changes, expected);
    const sideNames = Object.fromEntries(
      SIDES.map((side) => [side, { ...before.sideNames[side], ...changes.sideNames?.[side] }]),
    );
    const data = { ...before, ...changes, sideNames };
    await tx.organisation.upsert({ where: { id: 1 }, create: data, update: data });
    const after = await readOrganisation(tx);
    const details = changedFields(before, after, ['maxProjects']);
    await recordAudit(tx, actor, 'organisation.updated', { details }, now);
    return after;
  });
}
