import type { RosterField } from '../choices';
import { parseNumber } from '../files/numbers';
import { isRoundedId, restoreId } from '../names/fold';
import { fullName, holdsName } from '../names/full-name';
import { isBlank, withoutInvisible } from '../names/invisible';
import type { Mention } from '../names/recogniser';
import { quote, type Place, type ProblemLog } from '../problems';
import { PLACEHOLDER, type RosterRow } from './cell-values';
import type { PersonRole, RosterRole } from './roles';
import type { StaffingCells } from './staffing-cells';
import { splitWords } from './word-list';

/** One row of a roster. What the row leaves blank is absent. */
export interface RosterEntry extends StaffingCells {
  kind: 'person' | 'project';
  place: Place;
  name: string;
  /** The name that they go by, if it is another. It is not stored. */
  alias?: string;
  roles: PersonRole[];
  externalId?: string;
  email?: string;
  title?: string;
  skills?: string[];
  /** A person's few lines, or a project's description. */
  about?: string;
  seats?: number;
  owner?: Mention;
  active?: boolean;
}

const SPREADSHEET_ERROR = /^#(REF!|N\/A|NAME\?|VALUE!|DIV\/0!|NULL!|NUM!|SPILL!)$/;

/** "Ive" with the surname, or "Ive Marsh" as it is. */
function preferredNameIn(row: RosterRow): string {
  const [preferred, last] = [row('preferredName').text, row('lastName').text];
  return preferred && !holdsName(preferred, last) ? fullName(preferred, last) : preferred;
}

export function nameIn(row: RosterRow): string {
  const [first, last, preferred] = [row('firstName').text, row('lastName').text, preferredNameIn(row)];
  const isWhole = preferred !== '' && (!first || (last !== '' && preferred === row('preferredName').text));
  const name = row('name').text || (isWhole ? preferred : fullName(first, last));
  return isBlank(name) ? '' : name.replace(/\s+/g, ' ').trim();
}

export function readEntry(row: RosterRow, roles: RosterRole[], place: Place, log: ProblemLog): RosterEntry {
  const kind = roles.includes('project') ? 'project' : 'person';
  const entry: RosterEntry = {
    kind,
    place,
    name: nameIn(row),
    roles: roles.filter((role) => role !== 'project'),
  };
  const given = (field: RosterField) => (PLACEHOLDER.test(row(field).text) ? '' : row(field).text);
  const refuse = (field: RosterField, why: string) =>
    log.error(row(field).place, `${quote(row(field).text)} ${why}`);

  if (kind === 'project' && roles.length > 1) refuse('role', 'makes this row both a project and a person.');
  for (const field of ['id', 'name', 'firstName', 'lastName', 'title', 'skills', 'about'] as const) {
    if (SPREADSHEET_ERROR.test(row(field).text)) refuse(field, 'is a spreadsheet error. Mend the formula.');
  }
  if (isRoundedId(given('id')))
    refuse('id', 'is an id that a spreadsheet rounded. Format the column as text.');
  if (given('id')) entry.externalId = restoreId(given('id'));
  if (row('skills').text) entry.skills = splitWords(row('skills').text);
  if (row('about').text) entry.about = row('about').text;

  if (kind === 'person') {
    const alias = [preferredNameIn(row), fullName(row('firstName').text, row('lastName').text)].find(
      (one) => one.includes(' ') && one !== entry.name,
    );
    if (alias) entry.alias = alias;
    if (row('title').text) entry.title = row('title').text.replace(/\s+/g, ' ');
    const email = withoutInvisible(given('email'))
      .normalize('NFKC')
      .replace(/^mailto:|^[^<]*<|>$/gi, '');
    if (/^[^\s@,;]+@[^\s@,;]+$/.test(email)) entry.email = email.toLowerCase();
    else if (email) refuse('email', 'is not an email address.');
    return entry;
  }
  // A project has no tags for HR, so those in its row describe it.
  if (!entry.skills && given('tags')) entry.skills = splitWords(given('tags'));
  if (given('owner')) entry.owner = { ...row('owner'), spelling: 'id' };
  if (row('seats').text) {
    const seats = parseNumber(row('seats').text);
    if (typeof seats === 'number' && Number.isSafeInteger(seats) && seats >= 1) entry.seats = seats;
    else refuse('seats', 'is not a number of seats. Write a whole number from 1.');
  }
  return entry;
}
