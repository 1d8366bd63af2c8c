import { ROSTER_FIELDS, STAFFING_FIELDS, type RosterUse } from '../choices';
import { withMergesFilled } from '../files/reshape-table';
import { checkRowWidth, columnLetter, isEmptyRow, isSummaryLabel, placeIn, type Table } from '../files/table';
import { mentions } from '../languages/lexicon';
import { SideVocabulary } from '../languages/side-vocabulary';
import { fold } from '../names/fold';
import { quote, type ProblemLog } from '../problems';
import type { SideWords } from '../side-words';
import { SKIPPED, Told } from '../told';
import { PLACEHOLDER, type RosterRow } from './cell-values';
import { mergeRepeats } from './merge-repeats';
import { RoleReader, type RoleAnswer, type RosterRole } from './roles';
import { nameIn, readEntry, type RosterEntry } from './roster-entry';
import { findRosterHeader, hasNames, type RosterHeader } from './roster-header';
import { personCells, projectCells, type PriorityAnswer } from './staffing-cells';
import { StatusReader, type StatusAnswer } from './status';
import { tagColumnReader } from './tag-columns';

export interface RosterOptions {
  sideWords?: SideWords;
  sheets?: { sheet: string; use: 'read' | 'ignore' }[];
  columns?: { header: string; use: RosterUse }[];
  roles?: RoleAnswer[];
  statuses?: StatusAnswer[];
  priorities?: PriorityAnswer[];
  /** A column that gave one of these gives tags again. */
  storedTags?: string[];
  /** A file whose rows are projects, unless they say otherwise. */
  projectsFile?: string;
  /** Tells who has left from who is going to. */
  today?: Date;
  /** For rows that give no role. */
  defaultRole?: Exclude<RosterRole, 'admin'>;
}

/** How one sheet was understood. */
export interface RosterSheet {
  file: string;
  sheet?: string;
  headerRow: number;
  /** Why it was not read, if it was not. */
  skipped?: string;
  columns: { column: string; header: string; example: string; use: RosterUse }[];
}

interface Readers {
  roles: RoleReader;
  statuses: StatusReader;
  priorities: PriorityAnswer[];
  log: ProblemLog;
}

const NO_NAMES = 'This sheet has no names with roles, and is skipped.';

export function readRoster(tables: Table[], log: ProblemLog, options: RosterOptions = {}) {
  const vocabulary = new SideVocabulary(options.sideWords);
  const roles = new RoleReader(vocabulary, options.roles ?? []);
  const statuses = new StatusReader(options.statuses ?? [], options.today ?? new Date(), log);
  const sheetUses = new Told(options.sheets?.map(({ sheet, use }) => [sheet, use]));
  const columnUses = new Told(options.columns?.map(({ header, use }) => [header, use]));
  const all = tables.map((table) => {
    const header = findRosterHeader(table, vocabulary, columnUses, options.storedTags);
    const implied =
      impliedRole(table, header, roles) ?? (table.file === options.projectsFile ? 'project' : undefined);
    const use = sheetUses.ofSheet(table);
    const isPast = tables.length > 1 && mentions(table.sheet ?? '', 'oldSheet');
    const skip = use ? use === 'ignore' && 'told' : table.hidden ? 'hidden' : isPast && 'name';
    return { table, header, implied, use, skip } as const;
  });
  const found = all.filter(({ skip }) => !skip);
  // Beside sheets that say who is what, one that only has names is usually something else: answers, say.
  const someHaveRoles = found.some(({ header }) => hasNames(header) && header.columnOf.role !== undefined);
  for (const { table, header, implied } of found)
    if (!someHaveRoles && !implied && !options.defaultRole)
      header.columnOf.role ??= titlesAsRoles(table, header, roles);
  const usable = found.filter(
    ({ header, implied, use }) =>
      hasNames(header) &&
      (header.columnOf.role !== undefined || !someHaveRoles || (implied ?? use ?? options.defaultRole)),
  );
  if (usable.length === 0 && found.length > 0) {
    const { table, header } = found[0];
    const headers = table.rows[header.row].filter(Boolean).slice(0, 8).map(quote).join(', ');
    const message = `No column of names was found among ${headers}. A roster needs a header row with "Name".`;
    log.error(placeIn(table, header.row), message, { kind: 'columns' });
  }

  const readers = { roles, statuses, priorities: options.priorities ?? [], log };
  const sheets: RosterSheet[] = [];
  const entries = all.flatMap((sheet) => {
    const { table, header, implied, skip } = sheet;
    const isRead = usable.includes(sheet);
    const skipped = skip ? SKIPPED[skip] : isRead || usable.length === 0 ? undefined : NO_NAMES;
    sheets.push({ ...describe(table, header), skipped });
    if (skipped && skip !== 'told') log.warn(placeIn(table), skipped);
    const filled = withMergesFilled(table, header.row);
    return isRead ? readSheet(filled, header, implied ?? options.defaultRole, readers) : [];
  });
  if (tables.length > 0) {
    sheetUses.reportUnheard('sheet', log);
    columnUses.reportUnheard('column', log);
  }
  if (entries.length === 0 && !log.refused) {
    log.error({ file: tables[0]?.file }, 'The roster has a header but no people or projects.');
  }
  return { entries: mergeRepeats(entries, log), sheets };
}

/** With no column of roles, job titles serve if most of them name one. */
function titlesAsRoles({ rows }: Table, { row, columnOf: { title } }: RosterHeader, roles: RoleReader) {
  const titles = rows.slice(row + 1, row + 200).flatMap((cells) => cells[title ?? -1] || []);
  return titles.filter((text) => roles.rolesIn(text)).length * 2 > titles.length ? title : undefined;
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
  { roles: roleReader, statuses, priorities, log }: Readers,
): RosterEntry[] {
  const titles = table.rows[header.row];
  for (const { field, column } of header.rivals) {
    const message = `Two columns could hold the ${field}. Rename or ignore one of them.`;
    const isOptional = STAFFING_FIELDS.some((one) => one === field);
    log[isOptional ? 'warn' : 'error'](placeIn(table, header.row, column), message, { kind: 'columns' });
    if (isOptional) header.columnOf[field] = undefined;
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

  const tagReaders = header.tagColumns.map((column) => tagColumnReader(table, header.row, column));
  const entries: RosterEntry[] = [];
  const noted = new Set<string>();
  const statusesIn = (index: number) =>
    header.statuses
      .map(({ field, column }) => ({
        field,
        text: table.rows[index][column] ?? '',
        place: placeIn(table, index, column),
      }))
      .filter(({ text }) => text !== '' && !PLACEHOLDER.test(text));
  const tellsStanding = table.rows.some(
    (_, index) =>
      index > header.row &&
      statusesIn(index).some((cell) => cell.text.length === 1 || statuses.meaningOf(cell) !== undefined),
  );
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
        const message = `The job title ${quote(role.text)} is read as the role ${roleReader.wordFor(reading.roles[0])}.`;
        log.warn(role.place, message, { kind: 'role', text: role.text });
      }
      const entry = readEntry(row, reading.roles, place, log);
      Object.assign(
        entry,
        entry.kind === 'person' ? personCells(row, log) : projectCells(row, priorities, log),
      );
      if (entry.kind === 'person' && tagReaders.length > 0)
        entry.columnTags = tagReaders.map((read) => read(cells));
      const active = statuses.isActive(statusesIn(index), tellsStanding && entry.kind === 'person');
      entries.push(active === undefined ? entry : { ...entry, active });
    }
  }
  if (tagReaders.length > 0 && entries.every(({ kind }) => kind === 'project'))
    log.warn(
      placeIn(table, header.row, header.tagColumns[0]),
      'Only people have tags, so this column is not used.',
    );
  if (header.hasTagsAsSkills && entries.some(({ kind, skills }) => kind !== 'project' && skills?.length)) {
    const message = 'These are read as skills, which staff see. If they are tags for HR alone, say so.';
    log.warn(placeIn(table, header.row, header.columnOf.skills), message, { kind: 'columns' });
  }
  return entries;
}

function describe(table: Table, { row, columnOf, statuses, tagColumns }: RosterHeader): RosterSheet {
  const body = table.rows.slice(row + 1, row + 200);
  const columns = table.rows[row].slice(0, 200).map((header, column) => ({
    column: columnLetter(column),
    header,
    example: body.find((cells) => cells[column])?.[column].slice(0, 80) ?? '',
    use:
      ROSTER_FIELDS.find((field) => columnOf[field] === column) ??
      statuses.find((one) => one.column === column)?.field ??
      (tagColumns.includes(column) ? ('tag' as const) : ('ignore' as const)),
  }));
  return {
    file: table.file,
    sheet: table.sheet,
    headerRow: row + 1,
    columns: columns.filter((c) => c.header || c.example),
  };
}
