import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { exportAuditOp } from '@/lib/domain/api/exports';
import type { InputOf } from '@/lib/domain/api/operation';
import { namedDetails } from '@/lib/domain/api/records';
import { AppError } from '@/lib/domain/app-error';
import type { Cell } from '@/lib/sheets/files/write-sheet';
import { describeAuditRows } from '../audit/describe-audit';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { sheetDownload } from './sheet-download';

const BATCH = 5000;
/** A workbook is built in memory, at several times the cost of a CSV. */
const MOST_ROWS = { xlsx: 200_000, csv: 1_000_000 };
const HEADER = ['Entry', 'Time (UTC)', 'Who', 'Did', 'To', 'Round', 'Action', 'Details'];

export async function exportAudit(
  actor: Actor,
  { roundId, format }: InputOf<typeof exportAuditOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  if ((await db().auditEvent.count({ where: { roundId } })) > MOST_ROWS[format]) {
    const instead =
      format === 'xlsx' ? 'Export it as CSV, or one round at a time.' : 'Export one round at a time.';
    throw new AppError(
      'too-large',
      `The log has more than ${MOST_ROWS[format].toLocaleString('en')} entries. ${instead}`,
    );
  }
  const rows: Cell[][] = [];
  for (let after = 0, more = true; more;) {
    const batch = await db().auditEvent.findMany({
      where: { roundId, id: { gt: after } },
      orderBy: { id: 'asc' },
      take: BATCH,
    });
    for (const {
      id,
      at,
      actor: who,
      description,
      subject,
      round,
      action,
      details,
      names,
    } of await describeAuditRows(batch)) {
      const facts = Object.keys(details).length > 0 ? JSON.stringify(namedDetails({ details, names })) : null;
      rows.push([
        id,
        at.slice(0, 19).replace('T', ' '),
        who?.name ?? 'Tercet',
        description,
        subject?.name,
        round?.name,
        action,
        facts,
      ]);
      after = id;
    }
    more = batch.length === BATCH;
  }
  await recordAudit(db(), actor, 'audit.exported', { roundId, details: { format } }, now);
  return sheetDownload('Audit log', { name: 'Audit log', header: HEADER, rows }, format);
}
