import type { ColumnUse, RowEnd, SheetUse } from '../choices';
import { placeIn, type Table } from '../files/table';
import { mentions } from '../languages/lexicon';
import { SideVocabulary } from '../languages/side-vocabulary';
import { Directory, type Member } from '../names/directory';
import { fold } from '../names/fold';
import { Recogniser, type NameAnswer } from '../names/recogniser';
import { describePlace, quote, type ProblemLog } from '../problems';
import type { SideWords } from '../side-words';
import { SKIPPED, Told } from '../told';
import type { BestEnd } from './best-end';
import { meaningOf, PARTS } from './changed-parts';
import { chooseSheets, type Sheet, type Skip } from './choose-sheets';
import { describeUnknown } from './describe-layout';
import { findLayout } from './find-layout';
import { readSheet, type ReadTable } from './read-sheet';
import type { Answer, Reading, UnderstoodTable } from './reading';
import type { Scale } from './scale';

export interface PreferenceOptions {
  /** For numbers of which the file does not say which end is best. */
  best?: BestEnd;
  newest?: RowEnd;
  sideWords?: SideWords;
  sheets?: { sheet: string; use: SheetUse }[];
  /** `header` may also be a grid's question, "Sheet!Header" or "Sheet!B1:D1". */
  columns?: { header: string; use: ColumnUse }[];
  labels?: { text: string; place: number | null }[];
  names?: NameAnswer[];
}

export interface PreferenceImport {
  answers: Answer[];
  tables: UnderstoodTable[];
}

/** Reads the sheets of some files. One person's lists may come from several; a later file's replace an earlier's. */
export function readPreferences(
  files: Table[][],
  members: Member[],
  log: ProblemLog,
  options: PreferenceOptions = {},
): PreferenceImport {
  const sheetUses = new Told(options.sheets?.map(({ sheet, use }) => [sheet, use]));
  const shared = {
    names: new Recogniser(new Directory(members), log, options.names),
    vocabulary: new SideVocabulary(options.sideWords),
    log,
    best: options.best,
    newest: options.newest,
    columns: new Told(options.columns?.map(({ header, use }) => [header, use])),
    labels: new Map(options.labels?.map(({ text, place }) => [fold(text), place])),
  };
  const answers = new Map<Member, Answer>();
  const read = files.flatMap((tables) => {
    const sheets = tables.map((table) => {
      const use = sheetUses.ofSheet(table);
      return { table, use, layout: use === 'ignore' ? undefined : findLayout(0, { ...shared, table }) };
    });
    const file = readFile(sheets, shared);
    for (const answer of file.answers.values()) merge(answers, answer, log);
    return file.read;
  });
  const scales = read.flatMap((table) => table.scales);
  if (options.best) checkBest(options.best, scales, log);
  if (files.every((tables) => tables.length > 0)) {
    sheetUses.reportUnheard('sheet', log);
    shared.columns.reportUnheard('column', log);
  }
  return { answers: [...answers.values()], tables: read.map(({ understood }) => understood) };
}

function readFile(sheets: Sheet[], shared: Omit<Reading, 'table'>) {
  const { log } = shared;
  const errorsBefore = log.counts.error;
  const skips = chooseSheets(sheets, shared);
  const answers = new Map<Member, Answer>();
  const read = sheets.flatMap((sheet, index): ReadTable[] => {
    const { table, use } = sheet;
    const skip = skips[index];
    if (skip) return [skipped(table, skip, log)];
    const tables = readSheet(sheet, { ...shared, table });
    if (!tables.some(({ understood }) => understood.shape) && log.counts.error === errorsBefore)
      reportUnread(tables[0].understood, log);
    else if (sheets.length > 1 && !log.refused && tables.every((one) => one.answers.length === 0))
      log.warn(placeIn(table), 'This sheet has a header but no answers.');
    const mayReplace = use !== undefined || mentions(table.sheet ?? '', 'lateSheet');
    for (const answer of tables.flatMap((one) => one.answers)) merge(answers, answer, log, mayReplace);
    return tables;
  });
  if (
    answers.size === 0 &&
    sheets.length > 0 &&
    log.counts.error === errorsBefore &&
    !skips.every((skip) => skip === 'told')
  ) {
    const message = skips.every(Boolean)
      ? 'Every sheet of the file is skipped.'
      : 'The file has a header but no answers.';
    log.error({ file: sheets[0].table.file }, message);
  }
  return { read, answers };
}

function skipped(table: Table, skip: Skip, log: ProblemLog): ReadTable {
  const { columns, ...outline } = describeUnknown(table);
  const isEmpty = skip === 'empty';
  const summary = isEmpty ? 'No preferences were found on this sheet, so it is skipped.' : SKIPPED[skip];
  if (skip !== 'told') log.warn(placeIn(table), summary, isEmpty ? undefined : { kind: 'sheets' });
  // The columns of a sheet that was not understood can still be mapped by hand.
  return { understood: { ...outline, summary, columns: isEmpty ? columns : [] }, answers: [], scales: [] };
}

function reportUnread({ file, sheet, headerRow, columns }: UnderstoodTable, log: ProblemLog) {
  const headers = columns
    .slice(0, 8)
    .map(({ header }) => quote(header))
    .join(', ');
  const expected =
    'A header row should name candidates from the roster, choices ("First choice"), a question that is answered with their names, or "Person", "Choice" and "Rank".';
  const place = { file, ...(sheet !== undefined && { sheet }), row: headerRow };
  log.error(place, `No preferences were found under ${headers}. ${expected}`, { kind: 'columns' });
}

/** Files come in the order that the user gave them. The order of a workbook's sheets says nothing. */
function merge(answers: Map<Member, Answer>, later: Answer, log: ProblemLog, mayReplace = true) {
  const earlier = answers.get(later.member);
  if (!earlier) return void answers.set(later.member, later);
  const shared = PARTS.filter((part) => part in later.preferences && part in earlier.preferences);
  const what = `${later.member.name} also answered in ${describePlace(earlier.place)}`;
  if (
    !mayReplace &&
    shared.some((part) => meaningOf(earlier.preferences, part) !== meaningOf(later.preferences, part))
  ) {
    const advice = 'Leave one sheet out, turn one round, or have this one read so that it counts.';
    log.error(later.place, `${what}, with other ${shared.join(' and ')}. ${advice}`, { kind: 'sheets' });
  } else if (shared.length > 0) {
    log.warn(later.place, `${what}. The ${shared.join(' and ')} given here count.`);
  }
  const preferences = { ...earlier.preferences, ...later.preferences };
  answers.set(later.member, { ...later, preferences, complete: earlier.complete || later.complete });
}

/** `best` is for the questions that leave it open. Where none does, it can only be meant for those that do not. */
function checkBest(best: BestEnd, scales: Scale[], log: ProblemLog) {
  const severity = scales.some(({ underBest }) => underBest === 'needed') ? 'warn' : 'error';
  for (const { place, under } of scales.filter(({ underBest }) => underBest === 'contradicted')) {
    const clash = `You said that the ${best}est number is best, but ${under} the file says the opposite.`;
    const outcome = severity === 'warn' ? ' Your word is used for the others.' : '';
    log[severity](
      place,
      `${clash}${outcome} To overrule the file, mark this question as ${best === 'high' ? 'scores' : 'ranks'}.`,
      { kind: 'columns' },
    );
  }
  if (!log.refused && scales.every(({ underBest }) => !underBest))
    log.warn(
      {},
      `You said that the ${best}est number is best, but there are no numbers that this applies to.`,
    );
}
