import { parse } from 'csv-parse/sync';
import * as ops from '@/lib/domain/api/imports';
import { db } from '@/lib/server/db';

export const pasted = (text) => ({ name: 'pasted', text });
export const uploaded = (bytes) => ({ name: 'upload', base64: Buffer.from(bytes).toString('base64') });

const previewThenImport = (previewOp, importOp) => async (admin, input) => {
  const preview = await admin.call(previewOp, input);
  return { preview, ...(await admin.call(importOp, { ...input, fingerprint: preview.fingerprint ?? '' })) };
};
export const importRoster = previewThenImport(ops.previewRosterOp, ops.importRosterOp);
export const importPreferences = previewThenImport(ops.previewPreferencesOp, ops.importPreferencesOp);
export const importMarket = previewThenImport(ops.previewMarketOp, ops.importMarketOp);

export async function downloaded(caller, op, input) {
  const response = await caller.raw(op, input);
  if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
  return Buffer.from(await response.arrayBuffer());
}

export const csvRows = async (caller, op, input) =>
  parse(await downloaded(caller, op, { ...input, format: 'csv' }), { bom: true, columns: true });

export const auditOf = async (actorId) =>
  (await db().auditEvent.findMany({ where: { actorId }, orderBy: { id: 'asc' } })).map(
    ({ action }) => action,
  );
