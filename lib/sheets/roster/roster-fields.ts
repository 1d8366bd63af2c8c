import type { Side } from '@/lib/matching/market/types';
import { ROSTER_FIELDS, type RosterField } from '../choices';
import { keywordOf } from '../names/fold';
import type { SideVocabulary } from '../side-words';

/** Headers without case, spaces or punctuation. Of two columns for one field, the earlier spelling wins. */
const SPELLINGS: Record<RosterField, string> = {
  id: 'employeeid employeenumber employeeno staffid staffnumber staffno personnelnumber workerid empid empno personid externalid personalnummer matricule id userid identifier code number no nr key',
  role: 'role roles side type kind category rolle rol',
  name: 'name fullname employeename displayname staffname personname preferredname employee person nom nombre naam',
  firstName: 'firstname givenname forename first vorname prenom',
  lastName: 'lastname surname familyname last nachname apellido apellidos',
  email:
    'email emailaddress workemail workemailaddress businessemail companyemail primaryemail employeeemail mail mailaddress emailid emailadresse courriel correo userprincipalname',
  title: 'title jobtitle position businesstitle job designation',
  skills: 'skills skill skillset requiredskills skillsneeded expertise competencies technologies tags',
  about: 'about aboutme description bio biography summary profile',
  seats:
    'seats seat numberofseats capacity places slots headcount openings teamsize size positions vacancies',
  owner: 'owneremail owneremailaddress ownerid owner ownername ownedby productowner sponsor',
  active: 'active isactive enabled status employmentstatus',
};

const FIELD_OF_SPELLING = new Map(
  ROSTER_FIELDS.flatMap((field) =>
    SPELLINGS[field].split(' ').map((spelling, doubt) => [spelling, { field, doubt }] as const),
  ),
);
const AFTER_PLAIN_SPELLINGS = 100;

export interface FieldGuess {
  field: RosterField;
  /** Lower is likelier. */
  doubt: number;
  /** Set by a header such as "Project name". */
  side?: Side;
}

export function guessField(header: string, vocabulary: SideVocabulary): FieldGuess | undefined {
  const bare = header.slice(0, 200).replace(/\(.*\)\s*$/, '');
  const plain = FIELD_OF_SPELLING.get(keywordOf(bare));
  if (plain) return plain;
  const { side, rest } = vocabulary.splitPrefix(bare);
  if (!side) return undefined;
  const isName = rest === '' || (side === 'project' && rest === 'title');
  const guess = FIELD_OF_SPELLING.get(isName ? 'name' : keywordOf(rest));
  return guess && { field: guess.field, doubt: guess.doubt + AFTER_PLAIN_SPELLINGS, side };
}
