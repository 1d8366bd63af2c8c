import type { SheetUse } from '../choices';
import type { Table } from '../files/table';
import { mentions } from '../languages/lexicon';
import type { SKIPPED } from '../told';
import type { Layout } from './find-layout';
import { isMatrix } from './matrix-direction';
import type { Reading } from './reading';
import { sampleOf } from './samples';
import { splitNames } from './split-names';
import { holdsPreferences } from './wide-columns';

export interface Sheet {
  table: Table;
  use?: SheetUse;
  /** Of its first table. */
  layout?: Layout;
}

export type Skip = keyof typeof SKIPPED | 'empty';

type Names = Pick<Reading, 'names'>;

/** For each sheet of a file, why it is not read, if it is not. */
export function chooseSheets(sheets: Sheet[], reading: Names): (Skip | undefined)[] {
  const shown = sheets.filter(({ table, use }) => (use ? use !== 'ignore' : !table.hidden));
  const holding = shown.filter((sheet) => holdsAnswers(sheet, reading));
  const likely = holding.filter((sheet) => sheet.use ?? !isAboutSomethingElse(sheet));
  return sheets.map((sheet) => {
    if (sheet.use) return sheet.use === 'ignore' ? 'told' : undefined;
    if (sheet.table.hidden) return 'hidden';
    if (!holding.includes(sheet)) return holding.length > 0 ? 'empty' : undefined;
    // A name alone does not keep out a file's only answers, unless it says that they are unwanted.
    if (!likely.includes(sheet))
      return likely.length > 0 || mentions(sheet.table.sheet ?? '', 'unwanted') ? 'name' : undefined;
    return likely.some((other) => isSupersededBy(sheet, other, reading)) ? 'name' : undefined;
  });
}

/** A sentence in some notes may pass for a header, but then nothing below it is a name. */
function holdsAnswers({ table, layout }: Sheet, { names }: Names): boolean {
  if (layout?.kind !== 'wide') return layout !== undefined;
  const hasNames = (index: number) =>
    sampleOf(table, layout.headerRow, index).some((cell) =>
      splitNames(cell, names).some((part) => names.knows(part)),
    );
  return layout.columns.some(
    (column, index) =>
      (holdsPreferences(column) || column.kind === 'doubtful') &&
      (layout.respondent.length > 0 || column.question !== undefined || hasNames(index)),
  );
}

function isAboutSomethingElse({ table, layout }: Sheet): boolean {
  const name = table.sheet ?? '';
  if (mentions(name, 'oldSheet')) return true;
  const saysWhatItHolds =
    layout?.kind === 'wide'
      ? layout.columns.some(({ kind }) => kind === 'veto')
      : layout?.kindColumn !== undefined;
  if (saysWhatItHolds) return false;
  if (mentions(name, 'unwanted', 'veto')) return true;
  // A title may be a long instruction, so only a short one is taken for a name.
  const titles = table.rows
    .slice(0, layout?.headerRow)
    .map((cells) => cells.find(Boolean) ?? '')
    .filter((title) => title.length < 40);
  const text = [name, ...titles].join('; ');
  // A header that asks for choices says more than a name does.
  const isBare = layout?.kind !== 'wide' || isMatrix(layout);
  return (
    (isBare ? mentions(text, 'otherSheet', 'oldSheet') : mentions(name, 'otherSheet')) &&
    !mentions(name, 'answerSheet')
  );
}

/** "Results" or "2025" may be this round's answers, but not beside "Preferences" or "2026" from the same people. */
function isSupersededBy(sheet: Sheet, other: Sheet, { names }: Names): boolean {
  const [name, otherName] = [sheet, other].map(({ table }) => table.sheet ?? '');
  const [year, otherYear] = [name, otherName].map((text) => Number(/\b20\d\d\b/.exec(text)?.[0]));
  const isOutcome =
    name === String(year) ||
    (mentions(name, 'outcomeSheet') && (!mentions(name, 'answerSheet') || name.includes(otherName)));
  const isAnswers = mentions(otherName, 'answerSheet') && !mentions(otherName, 'outcomeSheet');
  const isEarlier = year < otherYear && name.replace(String(year), String(otherYear)) === otherName;
  const isBehind = isEarlier || (isOutcome && isAnswers && !(year > otherYear));
  if (!isBehind) return false;
  const [own, others] = [sheet, other].map(({ table, layout }) =>
    (layout?.respondent ?? [])
      .flatMap(({ column }) => sampleOf(table, layout?.headerRow ?? 0, column))
      .flatMap((text) => names.matches(text)),
  );
  return own.some((member) => others.includes(member));
}
