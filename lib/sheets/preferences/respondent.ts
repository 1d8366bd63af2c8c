import { placeIn, type Table } from '../files/table';
import { bareHeader, isTerm, keywordPatternOf, mentions } from '../languages/lexicon';
import type { Term } from '../languages/english';
import type { Member, Spelling } from '../names/directory';
import { keywordOf } from '../names/fold';
import { fullName } from '../names/full-name';
import type { Mention } from '../names/recogniser';
import { isBlank } from './marks';
import type { Header, Reading } from './reading';
import { isToolCell, SAMPLE_SIZE, sampleOf } from './samples';

/** A column that identifies someone. A name may be split over two. */
export interface IdentityColumn {
  column: number;
  lastNameColumn?: number;
  spelling?: Spelling;
}

const own = (term: Term) => new RegExp(`^${keywordPatternOf('own')}{0,6}${keywordPatternOf(term)}\\d?$`);
const HEADERS: [RegExp, Spelling | undefined][] = [
  [own('ownEmail'), 'email'],
  [own('ownId'), 'id'],
  [own('ownName'), 'name'],
  [new RegExp(`^${keywordPatternOf('respondent')}$`), undefined],
];
const [FIRST_NAME, LAST_NAME] = [own('firstName'), own('lastName')];
/** Survey tools number their responses, and those numbers may happen to be people's ids. */
const RESPONSE_NUMBER = /^(?:respon(?:se|dent)id|number|num|no|id)\d?$/;

/** The share of a column's first entries that are on the roster. */
function shareKnown(identity: IdentityColumn, headerRow: number, { table, names }: Reading): number {
  const texts: string[] = [];
  for (let row = headerRow + 1; row < table.rows.length && texts.length < SAMPLE_SIZE; row++) {
    const [mention] = mentionsIn(table, row, [identity]);
    if (mention && !isToolCell(mention.text)) texts.push(mention.text);
  }
  return texts.filter((text) => names.knows(text)).length / Math.max(1, texts.length);
}

/** Columns that the user or their header says tell who answered. The surest come first. */
export function namedIdentityColumns(
  { headerRow, headers, uses }: Header,
  reading: Reading,
): IdentityColumn[] {
  const joined = (first?: number, last?: number): IdentityColumn[] =>
    first === undefined || last === undefined || first === last
      ? []
      : [{ column: first, lastNameColumn: last, spelling: 'name' }];
  const works = (identity: IdentityColumn) => shareKnown(identity, headerRow, reading) > 0;
  const all = [...headers.keys()];
  const chosen = all.filter((column) => uses[column] === 'person').map((column) => ({ column }));
  if (chosen.length > 0) {
    const [one, other] = chosen.filter((identity) => !works(identity)).map(({ column }) => column);
    const whole = [...joined(one, other), ...joined(other, one)].find(works);
    return whole ? [...chosen.filter(works), whole] : chosen;
  }

  // "Name (optional)" is one's own, unlike "Name (manager)" or "Person [Atlas]".
  const isAboutAnother = (header: string) =>
    header.endsWith(']') ||
    reading.vocabulary.mentionsIn(header).length > 0 ||
    mentions(header, 'wish', 'choice');
  const keywords = headers.map((header, column) =>
    uses[column] || header.length > 80 ? '' : keywordOf(isAboutAnother(header) ? header : bareHeader(header)),
  );
  const found: IdentityColumn[] = HEADERS.flatMap(([pattern, spelling]) =>
    all
      .filter((column) => pattern.test(keywords[column]) && !RESPONSE_NUMBER.test(keywords[column]))
      .map((column) => ({ column, spelling })),
  );
  // "First" and "Last" alone may be choices.
  const part = (pattern: RegExp) =>
    all.find((column) => pattern.test(keywords[column]) && !isTerm(keywords[column], 'atStart', 'atEnd'));
  // Beside "Surname" or "Vorname", a "Name" that finds nobody is the other half.
  const half = () => found.find((identity) => identity.spelling === 'name' && !works(identity))?.column;
  const [first, last] = [part(FIRST_NAME), part(LAST_NAME)];
  return (first ?? last) === undefined ? found : [...found, ...joined(first ?? half(), last ?? half())];
}

/**
 * The columns that tell who answered: those whose header says so, else the first of the `free` ones whose cells are
 * known names.
 */
export function findRespondent(header: Header, free: number[], reading: Reading): IdentityColumn[] {
  const { table, vocabulary } = reading;
  const { headerRow, headers } = header;
  const sample = (column: number) => sampleOf(table, headerRow, column);
  const isKnown = (column: number) => shareKnown({ column }, headerRow, reading) >= 0.5;
  const isCounter = (column: number) => sample(column).every((cell) => /^[\d.]+$/.test(cell));
  const isSurvey = headers.some((text) => isTerm(bareHeader(text), 'surveyTime'));
  const isPlainId = (column: number) => keywordOf(headers[column]) === 'id';
  const named = namedIdentityColumns(header, reading);
  const working = named.filter((identity) =>
    identity.lastNameColumn === undefined
      ? shareKnown(identity, headerRow, reading) > 0
      : sample(identity.column).length > 0,
  );
  if (working.length > 0) {
    // A plain "ID" may only count the rows. It helps with namesakes when it is more than a number.
    const telling = free.filter(
      (column) => !isSurvey && isPlainId(column) && isKnown(column) && !isCounter(column),
    );
    return [...telling.map((column) => ({ column, spelling: 'id' as const })), ...working];
  }
  const isAboutOthers = (column: number) =>
    mentions(headers[column], 'fact', 'your') && vocabulary.sideMentioned(headers[column]) === 'manager';
  const isRowNumber = (column: number) => isSurvey && (isPlainId(column) || headers[column] === '#');
  const known = free.filter((column) => !isRowNumber(column) && !isAboutOthers(column) && isKnown(column));
  const isAnswered = named.some(({ column }) => sample(column).length > 0);
  const guessed =
    known.find((column) => !isCounter(column)) ??
    (isAnswered ? undefined : (known[0] ?? free.find((column) => vocabulary.sideNamed(headers[column]))));
  if (guessed !== undefined) return [{ column: guessed }];
  // Under headers in any language, two neighbours may make a name between them.
  const pairs = free
    .filter((column) => free.includes(column + 1))
    .slice(0, 20)
    .flatMap((column) => [
      { column, lastNameColumn: column + 1 },
      { column: column + 1, lastNameColumn: column },
    ]);
  const isWhole = ({ column, lastNameColumn }: Required<Omit<IdentityColumn, 'spelling'>>) =>
    reading.names.knowsExactly(fullName(sample(column)[0], sample(lastNameColumn)[0])) &&
    shareKnown({ column, lastNameColumn }, headerRow, reading) >= 0.5 &&
    !isCounter(column) &&
    !isCounter(lastNameColumn);
  const whole = pairs.find(isWhole);
  return whole ? [whole] : named;
}

export const isAnonymous = (cell = '') => cell.length < 12 && isTerm(cell, 'anonymous');

export function mentionsIn(table: Table, row: number, columns: IdentityColumn[]): Mention[] {
  const cells = table.rows[row];
  return columns.flatMap(({ column, lastNameColumn, spelling }) => {
    const text =
      lastNameColumn === undefined ? cells[column] : fullName(cells[column], cells[lastNameColumn]);
    return isBlank(text) || isAnonymous(text) ? [] : { text, spelling, place: placeIn(table, row, column) };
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
    const why =
      person.active === false ? 'is deactivated, and so takes no part' : 'does not take part in this round';
    log.error(mention.place, `${person.name} ${why}.`, question);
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
