import type { Sheet } from '../files/write-sheet';
import type { Roster } from '../roster/plan-roster';
import { NO_ROLE, type PersonRole } from '../roster/roles';
import { joinWords } from '../roster/word-list';
import { STANDARD_SIDE_WORDS, type SideWords } from '../side-words';
import { sheetIds } from './sheet-ids';

/** People, then projects. The reader takes it back unchanged. */
export function rosterSheet({ people, projects }: Roster, words: SideWords = STANDARD_SIDE_WORDS): Sheet {
  const [personId, projectId] = [sheetIds(people), sheetIds(projects)];
  const emailOf = new Map(people.map(({ id, email }) => [id, email]));
  const wordFor = (role: PersonRole) =>
    role === 'engineer' || role === 'manager' ? words[role].singular : role;
  const yesOrNo = (active: boolean) => (active ? 'yes' : 'no');
  const ownerCell = (id: string | null) => id && (emailOf.get(id) ?? personId(id));
  return {
    name: 'Roster',
    header: ['Role', 'Name', 'ID', 'Email', 'Title', 'Skills', 'About', 'Seats', 'Owner', 'Active'],
    rows: [
      ...people.map(({ id, roles, name, email, title, skills, about, active }) => [
        roles.map(wordFor).join('; ') || NO_ROLE,
        name,
        personId(id),
        email,
        title,
        joinWords(skills),
        about,
        null,
        null,
        yesOrNo(active),
      ]),
      ...projects.map(({ id, name, skills, description, seats, ownerId, active }) => [
        words.project.singular,
        name,
        projectId(id),
        null,
        null,
        joinWords(skills),
        description,
        seats,
        ownerCell(ownerId),
        yesOrNo(active),
      ]),
    ],
  };
}
