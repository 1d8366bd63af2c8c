import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { exportRosterOp } from '@/lib/domain/api/exports';
import type { InputOf } from '@/lib/domain/api/operation';
import { rosterSheet } from '@/lib/sheets/exports/roster-sheet';
import { rosterTemplate } from '@/lib/sheets/exports/templates';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { storedRoster } from '../imports/stored-roster';
import { readOrganisation } from '../organisation/read-organisation';
import { sheetDownload } from './sheet-download';

export async function exportRoster(
  actor: Actor,
  { format }: InputOf<typeof exportRosterOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const sheet = rosterSheet(await storedRoster(db()), (await readOrganisation()).sideNames);
  await recordAudit(db(), actor, 'roster.exported', { details: { format } }, now);
  return sheetDownload('Roster', sheet, format);
}

export async function getRosterTemplate(actor: Actor, { format }: InputOf<typeof exportRosterOp>) {
  requireAccess(actor, 'admin');
  return sheetDownload('Roster template', rosterTemplate((await readOrganisation()).sideNames), format);
}
