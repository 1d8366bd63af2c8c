import type { Download } from '@/lib/domain/api/operation';
import { CONTENT_TYPES, writeSheet, type Sheet, type SheetFormat } from '@/lib/sheets/files/write-sheet';

export async function sheetDownload(title: string, sheet: Sheet, format: SheetFormat): Promise<Download> {
  const fileName = `${title.replace(/[\\/:*?"<>|\s]+/g, ' ').trim()}.${format}`;
  return { fileName, contentType: CONTENT_TYPES[format], content: await writeSheet(sheet, format) };
}
