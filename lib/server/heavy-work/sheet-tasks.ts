import { readTables, type FileOptions, type SheetFile } from '@/lib/sheets/files/read-tables';
import { writeSheet, type Sheet, type SheetFormat } from '@/lib/sheets/files/write-sheet';
import type { Member } from '@/lib/sheets/names/directory';
import { readPreferences, type PreferenceOptions } from '@/lib/sheets/preferences/read-preferences';
import { ProblemLog } from '@/lib/sheets/problems';
import { readRoster, type RosterOptions } from '@/lib/sheets/roster/read-roster';

export async function readRosterFile({
  file,
  ...options
}: { file: SheetFile } & FileOptions & RosterOptions) {
  const log = new ProblemLog();
  const roster = readRoster(await readTables(file, log, options), log, options);
  return { ...roster, found: log.findings };
}

export async function readPreferenceFiles({
  files,
  members,
  ...options
}: { files: SheetFile[]; members: Member[] } & FileOptions & PreferenceOptions) {
  const log = new ProblemLog();
  const tables = [];
  for (const file of files) tables.push(await readTables(file, log, options));
  return { ...readPreferences(tables, members, log, options), found: log.findings };
}

export const writeSheetFile = ({
  sheet,
  format,
}: {
  sheet: Sheet;
  format: SheetFormat;
}): Promise<Uint8Array> => writeSheet(sheet, format);
