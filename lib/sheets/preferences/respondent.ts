import { placeIn, type Table } from '../files/table';
import type { Member, Spelling } from '../names/directory';
import { keywordOf, wordsOf } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { isBlank } from './marks';
import type { Reading } from './reading';

/** A column that identifies someone. A name may be split over two. */
export interface IdentityColumn {
  column: number;
  lastNameColumn?: number;
  spelling?: Spelling;
}

const SELF =
  '(?:whatis|whats|please|enter|select|choose|your|my|recipient|respondent|participant|employee|staff|person|work|company|full|user|preferred|firstandlast)*';
const HEADERS: [RegExp, Spelling | undefined][] = [
  [new RegExp(`^${SELF}(?:e?mail(?:address|adresse)?|username|adresseemail|courriel)\\d?$`), 'email'],
  [new RegExp(`^(?=.{3})${SELF}(?:id|number|no)$|^external(?:data)?reference$`), 'id'],
  [new RegExp(`^${SELF}(?:name|nom|nombre)\\d?$`), 'name'],
  [/^(?:person|respondent|participant|employee|who|whoareyou|rater|ranker|chooser|from|agent)$/, undefined],
];
/** Survey tools number their responses, and those numbers may happen to be people's ids. */
const RESPONSE_NUMBER = /^(?:respon(?:se|dent)id|number)$/;
const NAME_PART = new RegExp(`^${SELF}(?:(first|given)|last|sur|family)name$`);
const SAMPLE_SIZE = 30;

/** The first few cells below a header that hold something. */
export function sampleOf({ rows }: Table, headerRow: number, column: number): string[] {
  const sample: string[] = [];
  for (let row = headerRow + 1; row < rows.length && sample.length < SAMPLE_SIZE; row++) {
    const cell = rows[row][column];
    if (!isBlank(cell) && !cell.startsWith('{"ImportId"')) sample.push(cell);
  }
  return sample;
}

/** Columns whose header says that they tell who answered. The surest come first. */
export function namedIdentityColumns(headers: string[], { useOf }: Reading): IdentityColumn[] {
  const chosen = headers.flatMap((header, column) => (useOf(header) === 'person' ? { column } : []));
  if (chosen.length > 0) return chosen;
  const keywords = headers.map((header) => (useOf(header) || header.length > 80 ? '' : keywordOf(header)));
  const found: IdentityColumn[] = HEADERS.flatMap(([pattern, spelling]) =>
    keywords.flatMap((word, column) =>
      pattern.test(word) && !RESPONSE_NUMBER.test(word) ? { column, spelling } : [],
    ),
  );
  const part = (isFirst: boolean) =>
    keywords.findIndex((word) => NAME_PART.test(word) && Boolean(NAME_PART.exec(word)?.[1]) === isFirst);
  if (part(true) >= 0 && part(false) >= 0) {
    found.push({ column: part(true), lastNameColumn: part(false), spelling: 'name' });
  }
  return found;
}

/**
 * The columns that tell who answered: those whose header says so, else the first of the `free` ones whose cells are
 * known names.
 */
export function findRespondent(headers: string[], headerRow: number, free: number[], reading: Reading) {
  const { table, names } = reading;
  const shareKnown = (column: number) => {
    const sample = sampleOf(table, headerRow, column);
    return sample.filter((cell) => names.knows(cell)).length / Math.max(1, sample.length);
  };
  const isSurvey = headers.some((header) => /^(start|completion) time$/.test(wordsOf(header)));
  const isPlainId = (column: number) => keywordOf(headers[column]) === 'id';
  const plainIds = isSurvey ? [] : free.filter((column) => isPlainId(column) && shareKnown(column) >= 0.5);
  const named = namedIdentityColumns(headers, reading);
  const working = named.filter(({ column, lastNameColumn }) =>
    lastNameColumn === undefined ? shareKnown(column) > 0 : sampleOf(table, headerRow, column).length > 0,
  );
  if (working.length > 0) {
    // A plain "ID" may only count the rows. It helps with namesakes when it is more than a number.
    const telling = plainIds.filter((column) =>
      sampleOf(table, headerRow, column).some((cell) => /\p{L}/u.test(cell)),
    );
    return [...telling.map((column) => ({ column, spelling: 'id' as const })), ...working];
  }
  const isAboutOthers = (column: number) =>
    /\b(your|current|line|previous)\b/.test(wordsOf(headers[column])) &&
    reading.vocabulary.sideMentioned(headers[column]) === 'manager';
  const known = free.filter(
    (column) => !(isSurvey && isPlainId(column)) && !isAboutOthers(column) && shareKnown(column) >= 0.5,
  );
  const isCounter = (column: number) =>
    sampleOf(table, headerRow, column).every((cell) => /^[\d.]+$/.test(cell));
  const answered = named.filter(({ column }) => sampleOf(table, headerRow, column).length > 0);
  const guessed =
    known.find((column) => !isCounter(column)) ??
    (answered.length > 0
      ? undefined
      : (known[0] ?? free.find((column) => reading.vocabulary.sideNamed(headers[column]))));
  return guessed === undefined ? named : [{ column: guessed }];
}

export function mentionsIn(table: Table, row: number, columns: IdentityColumn[]): Mention[] {
  const cells = table.rows[row];
  return columns.flatMap(({ column, lastNameColumn, spelling }) => {
    const text =
      lastNameColumn === undefined
        ? cells[column]
        : `${cells[column] ?? ''} ${cells[lastNameColumn] ?? ''}`.trim();
    return isBlank(text) || /^anonymous$/i.test(text)
      ? []
      : { text, spelling, place: placeIn(table, row, column) };
  });
}

/**
 * Whose preferences a person's answer is: their own, or those of a project they own.
 * `isForProject` is true when the answer could not be their own, and `project` is one that the row names.
 */
export function answeringFor(
  person: Member,
  isForProject: boolean,
  project: Member | undefined,
  mention: Mention,
  reading: Reading,
) {
  const { names, log, vocabulary } = reading;
  const owned = names.directory.projectsOf(person);
  if (person.side && (!isForProject || owned.length === 0)) return person;
  if (project && owned.includes(project)) return project;
  if (owned.length === 1 && !project) return owned[0];
  const { singular, plural } = vocabulary.words.project;
  if (owned.length === 0) {
    const question = { kind: 'name' as const, text: mention.text, suggestions: [] };
    log.error(mention.place, `${person.name} does not take part in this round.`, question);
  } else if (project) {
    log.error(mention.place, `${person.name} does not own ${project.name}.`);
  } else {
    const advice = `Write the name of the ${singular} here, or in a "${singular}" column.`;
    log.error(
      mention.place,
      `${person.name} owns ${owned.length} ${plural}, and this row does not say which it is for. ${advice}`,
    );
  }
  return undefined;
}
