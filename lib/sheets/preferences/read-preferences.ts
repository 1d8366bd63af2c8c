import { placeIn, type Table } from '../files/table';
import { Directory, type Member } from '../names/directory';
import { fold } from '../names/fold';
import { Recogniser, type NameAnswer } from '../names/recogniser';
import { describePlace, quote, type ProblemLog } from '../problems';
import { SideVocabulary, type SideWords } from '../side-words';
import type { BestEnd } from './best-end';
import { describeLayout, describeUnknown } from './describe-layout';
import { findEnd, findLayout } from './find-layout';
import { LongReader } from './read-long';
import { WideReader } from './read-wide';
import type { Answer, ColumnAnswer, Reading, UnderstoodTable } from './reading';

export interface PreferenceOptions {
  /** For numbers of which the file does not say which end is best. */
  best?: BestEnd;
  sideWords?: SideWords;
  columns?: ColumnAnswer[];
  names?: NameAnswer[];
}

export interface PreferenceImport {
  answers: Answer[];
  tables: UnderstoodTable[];
}

/** Reads the sheets of some files. One person's lists may come from several; a later list replaces an earlier. */
export function readPreferences(
  files: Table[][],
  members: Member[],
  log: ProblemLog,
  options: PreferenceOptions = {},
): PreferenceImport {
  const uses = new Map(options.columns?.map(({ header, use }) => [fold(header), use]));
  const shared = {
    names: new Recogniser(new Directory(members), log, options.names),
    vocabulary: new SideVocabulary(options.sideWords),
    log,
    best: options.best,
    useOf: (header: string) => (uses.size > 0 && header !== '' ? uses.get(fold(header)) : undefined),
  };
  const answers = new Map<Member, Answer>();
  const tables: UnderstoodTable[] = [];
  for (const sheets of files) {
    const errorsBefore = log.counts.error;
    const read = sheets.map((table) => readSheet({ ...shared, table }));
    const found = read.flatMap((sheet) => sheet.answers);
    const understood = read.flatMap((sheet) => sheet.tables);
    for (const answer of found) merge(answers, answer, log);
    tables.push(...understood);
    reportUnread(understood, log);
    if (found.length === 0 && understood.length > 0 && log.counts.error === errorsBefore) {
      log.error({ file: understood[0].file }, 'The file has a header but no answers.');
    }
  }
  return { answers: [...answers.values()], tables };
}

function readSheet(reading: Reading): PreferenceImport {
  const { table, log } = reading;
  const sheet: PreferenceImport = { answers: [], tables: [] };
  for (let firstRow = 0; firstRow < table.rows.length;) {
    const layout = findLayout(firstRow, reading);
    if (!layout) {
      if (firstRow === 0) sheet.tables.push(describeUnknown(reading));
      else
        log.error(
          placeIn(table, firstRow),
          'Another table seems to begin here, but its header is not understood.',
        );
      break;
    }
    const notes = [
      table.sheet,
      ...table.rows.slice(firstRow, layout.headerRow).map((row) => row.filter(Boolean).slice(0, 2)),
    ]
      .flat()
      .join('; ');
    const reader =
      layout.kind === 'wide'
        ? new WideReader(layout, notes, reading)
        : new LongReader(layout, notes, reading);
    firstRow = findEnd(layout, reading);
    if (layout.respondent.length > 0) {
      sheet.answers = sheet.answers.concat(reader.read(firstRow));
    } else {
      const message = 'No column says who answered. It needs names, addresses or ids from the roster.';
      log.error(placeIn(table, layout.headerRow), message, { kind: 'columns' });
    }
    sheet.tables.push(describeLayout(layout, reader.scales, reading));
  }
  return sheet;
}

function reportUnread(tables: UnderstoodTable[], log: ProblemLog) {
  const unread = tables.filter(({ shape }) => !shape);
  for (const { file, sheet, headerRow, columns } of unread) {
    const place = { file, ...(sheet !== undefined && { sheet }) };
    if (unread.length < tables.length) {
      log.warn(place, 'No preferences were found on this sheet, so it is skipped.');
      continue;
    }
    const headers = columns
      .slice(0, 8)
      .map(({ header }) => quote(header))
      .join(', ');
    const expected =
      'A header row should name candidates from the roster, choices ("First choice"), a question that is answered with their names, or "Person", "Choice" and "Rank".';
    log.error({ ...place, row: headerRow }, `No preferences were found under ${headers}. ${expected}`, {
      kind: 'columns',
    });
  }
}

function merge(answers: Map<Member, Answer>, later: Answer, log: ProblemLog) {
  const earlier = answers.get(later.member);
  if (!earlier) return void answers.set(later.member, later);
  const replaced = Object.keys(later.preferences).filter((part) => part in earlier.preferences);
  if (replaced.length > 0) {
    const what = `${later.member.name} also answered in ${describePlace(earlier.place)}`;
    log.warn(later.place, `${what}. The ${replaced.join(' and ')} given here count.`);
  }
  const preferences = { ...earlier.preferences, ...later.preferences };
  answers.set(later.member, { ...later, preferences, complete: earlier.complete || later.complete });
}
