import { ROSTER_FIELDS, type RosterField } from '../choices';
import { checkRowWidth, columnLetter, isEmptyRow, isSummaryLabel, placeIn, type Table } from '../files/table';
import { fold } from '../names/fold';
import { quote, type ProblemLog } from '../problems';
import { SideVocabulary, type SideWords } from '../side-words';
import { mergeRepeats } from './merge-repeats';
import { RoleReader, type RoleAnswer, type RosterRole } from './roles';
import { nameIn, readEntry, type RosterEntry, type RosterRow } from './roster-entry';
import { findRosterHeader, hasNames, type RosterColumnAnswer, type RosterHeader } from './roster-header';

export interface RosterOptions {
  sideWords?: SideWords;
  columns?: RosterColumnAnswer[];
  roles?: RoleAnswer[];
  /** For rows that give no role. */
  defaultRole?: Exclude<RosterRole, 'admin'>;
}

/** How one sheet was understood. */
export interface RosterSheet {
  sheet?: string;
  headerRow: number;
  columns: { column: string; header: string; example: string; use: RosterField | 'ignore' }[];
}

export function readRoster(tables: Table[], log: ProblemLog, options: RosterOptions = {}) {
  const vocabulary = new SideVocabulary(options.sideWords);
  const roleReader = new RoleReader(vocabulary, options.roles ?? []);
  const found = tables.map((table) => {
    const header = findRosterHeader(table, vocabulary, options.columns ?? []);
    const implied = impliedRole(table, header, roleReader);
    return { table, header, implied, hasRoles: implied !== undefined || header.columnOf.role !== undefined };
  });
  // Beside sheets that say who is what, one that only has names is usually something else: answers, say.
  const someHaveRoles = found.some(({ header }) => hasNames(header) && header.columnOf.role !== undefined);
  const usable = found.filter(
    ({ header, hasRoles }) => hasNames(header) && (hasRoles || !someHaveRoles || options.defaultRole),
  );
  if (usable.length === 0 && found.length > 0) {
    const { table, header } = found[0];
    const headers = table.rows[header.row].filter(Boolean).slice(0, 8).map(quote).join(', ');
    const message = `No column of names was found among ${headers}. A roster needs a header row with "Name".`;
    log.error(placeIn(table, header.row), message, { kind: 'columns' });
  }

  const entries = found.flatMap((sheet) => {
    if (usable.includes(sheet)) {
      return readSheet(sheet.table, sheet.header, sheet.implied ?? options.defaultRole, roleReader, log);
    }
    if (usable.length > 0)
      log.warn(placeIn(sheet.table), 'This sheet has no names with roles, and is skipped.');
    return [];
  });
  if (entries.length === 0 && !log.refused) {
    log.error({ file: tables[0]?.file }, 'The roster has a header but no people or projects.');
  }
  return {
    entries: mergeRepeats(entries, log),
    sheets: found.map(({ table, header }) => describe(table, header)),
  };
}

function impliedRole(table: Table, { columnOf, side }: RosterHeader, roleReader: RoleReader) {
  const fromSheetName = roleReader.roleNamed(table.sheet ?? '');
  if (fromSheetName && fromSheetName !== 'admin') return fromSheetName;
  if (columnOf.role !== undefined) return undefined;
  const onlyProjectsFit = (columnOf.seats ?? columnOf.owner) !== undefined && columnOf.email === undefined;
  return side ?? (onlyProjectsFit ? 'project' : undefined);
}

function readSheet(
  table: Table,
  header: RosterHeader,
  fallbackRole: RosterRole | undefined,
  roleReader: RoleReader,
  log: ProblemLog,
): RosterEntry[] {
  const titles = table.rows[header.row];
  for (const { field, column } of header.rivals) {
    const message = `Two columns could hold the ${field}. Rename or ignore one of them.`;
    log.error(placeIn(table, header.row, column), message, { kind: 'columns' });
  }
  if (header.columnOf.role === undefined && !fallbackRole) {
    const message = 'No column says who has which role. Add a "Role" column, or give one role to every row.';
    log.error(placeIn(table, header.row), message, { kind: 'default-role' });
    return [];
  }
  const unused = describe(table, header).columns.filter(({ use, example }) => use === 'ignore' && example);
  if (unused.length > 0) {
    const names = unused.slice(0, 12).map(({ header: title, column }) => (title ? quote(title) : column));
    log.warn(placeIn(table, header.row), `Columns not used: ${names.join(', ')}.`);
  }

  const entries: RosterEntry[] = [];
  const noted = new Set<string>();
  for (let index = header.row + 1; index < table.rows.length; index++) {
    const cells = table.rows[index];
    if (isEmptyRow(cells) || !checkRowWidth(table, index, header.row, log)) continue;
    if (cells.every((cell, column) => fold(cell) === fold(titles[column] ?? ''))) continue;
    const place = placeIn(table, index);
    const row: RosterRow = (field) => {
      const column = header.columnOf[field];
      return {
        text: column === undefined ? '' : (cells[column] ?? ''),
        place: placeIn(table, index, column),
      };
    };
    const role = row('role');
    const reading = role.text ? roleReader.rolesIn(role.text) : fallbackRole && { roles: [fallbackRole] };
    const hasOwnRole = role.text !== '' && reading !== undefined;
    const isSummary = !hasOwnRole && !row('email').text && isSummaryLabel(cells.find(Boolean) ?? '');
    const isNote =
      !hasOwnRole &&
      !nameIn(row) &&
      !row('email').text &&
      (!row('id').text || cells.filter(Boolean).length === 1);

    if (isSummary || isNote) {
      log.warn(place, `This row (${quote(cells.filter(Boolean).join(' '))}) names nobody, and is skipped.`);
    } else if (reading === 'ignore') {
      log.warn(role.place, `A row with the role ${quote(role.text)} is left out, as you asked.`);
    } else if (!nameIn(row)) {
      log.error(row('name').place, 'This row has no name.');
    } else if (!reading && role.text) {
      const message = `${quote(role.text)} is not a role. The roles are ${roleReader.listed}.`;
      log.error(role.place, message, { kind: 'role', text: role.text });
    } else if (!reading) {
      log.error(role.place, `${quote(nameIn(row))} has no role.`, { kind: 'default-role' });
    } else {
      if ('fromJobTitle' in reading && !noted.has(role.text)) {
        noted.add(role.text);
        const message = `The role ${quote(role.text)} is read by its last word.`;
        log.warn(role.place, message, { kind: 'role', text: role.text });
      }
      entries.push(readEntry(row, reading.roles, place, log));
    }
  }
  return entries;
}

function describe(table: Table, { row, columnOf }: RosterHeader): RosterSheet {
  const body = table.rows.slice(row + 1, row + 200);
  const columns = table.rows[row].slice(0, 200).map((header, column) => ({
    column: columnLetter(column),
    header,
    example: body.find((cells) => cells[column])?.[column].slice(0, 80) ?? '',
    use: ROSTER_FIELDS.find((field) => columnOf[field] === column) ?? ('ignore' as const),
  }));
  return { sheet: table.sheet, headerRow: row + 1, columns: columns.filter((c) => c.header || c.example) };
}
