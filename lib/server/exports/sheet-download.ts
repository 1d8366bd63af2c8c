import type { Download } from '@/lib/domain/api/operation';
import { CONTENT_TYPES, writeSheet, type Sheet, type SheetFormat } from '@/lib/sheets/files/write-sheet';
import { runTask } from '../heavy-work/run-task';

/** Fewer are written sooner than a thread starts. */
const FEW_ROWS = 500;

export async function sheetDownload(title: string, sheet: Sheet, format: SheetFormat): Promise<Download> {
  const fileName = `${title.replace(/[\\/:*?"<>|\s]+/g, ' ').trim()}.${format}`;
  const isSmall = sheet.rows.length < FEW_ROWS;
  const content = await (isSmall ? writeSheet(sheet, format) : runTask('writeSheet', { sheet, format }));
  return { fileName, contentType: CONTENT_TYPES[format], content };
}
