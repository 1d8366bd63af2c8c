import { tidy } from '../files/table';
import type { Sheet } from '../files/write-sheet';
import { Directory } from '../names/directory';
import { PLACEHOLDER, saysNone } from '../roster/cell-values';
import { joinNeeds } from '../roster/need-cell';
import type { Roster } from '../roster/plan-roster';
import { NO_ROLE, type PersonRole } from '../roster/roles';
import { joinWords } from '../roster/word-list';
import { STANDARD_SIDE_WORDS, type SideWords } from '../side-words';
import { sheetIds } from './sheet-ids';

const HEADER = [
  ...['Role', 'Name', 'ID', 'Email', 'Title', 'Skills', 'About', 'Seats', 'Owner', 'Active'],
  ...['HR tags', 'Max projects', 'Current project', 'Min team', 'Priority', 'Needs'],
];

/** A tag such as "None" must not read as having none. */
const tagsCell = (tags: string) => (PLACEHOLDER.test(tags) ? `${tags};` : tags);

/** People, then projects. The reader takes it back unchanged. */
export function rosterSheet({ people, projects }: Roster, words: SideWords = STANDARD_SIDE_WORDS): Sheet {
  const [personId, projectId] = [sheetIds(people), sheetIds(projects)];
  const emailOf = new Map(people.map(({ id, email }) => [id, email]));
  const wordFor = (role: PersonRole) =>
    role === 'engineer' || role === 'manager' ? words[role].singular : role;
  const yesOrNo = (active: boolean) => (active ? 'yes' : 'no');
  const ownerCell = (id: string | null) => id && (emailOf.get(id) ?? personId(id));
  const directory = new Directory(projects);
  const projectCell = (id: string | null) => {
    const name = directory.get(id ?? '')?.name;
    if (!id || !name) return null;
    const found = saysNone(name) ? [] : directory.find(tidy(name), 'id');
    if (found.length === 1 && found[0].id === id) return name;
    return saysNone(projectId(id)) ? id : projectId(id);
  };
  const rows: Record<string, Sheet['rows'][number][number]>[] = [
    ...people.map((person) => ({
      Role: person.roles.map(wordFor).join('; ') || NO_ROLE,
      Name: person.name,
      ID: personId(person.id),
      Email: person.email,
      Title: person.title,
      Skills: joinWords(person.skills),
      About: person.about,
      Active: yesOrNo(person.active),
      'HR tags': tagsCell(joinWords(person.tags)),
      'Max projects': person.maxProjects,
      'Current project': projectCell(person.presentProjectId),
    })),
    ...projects.map((project) => ({
      Role: words.project.singular,
      Name: project.name,
      ID: projectId(project.id),
      Skills: joinWords(project.skills),
      About: project.description,
      Seats: project.seats,
      Owner: ownerCell(project.ownerId),
      Active: yesOrNo(project.active),
      'Min team': project.minTeam,
      Priority: project.priority === 'must' ? 'must run' : project.priority,
      Needs: joinNeeds(project.needs),
    })),
  ];
  return {
    name: 'Roster',
    header: HEADER,
    rows: rows.map((row) => HEADER.map((title) => row[title] ?? null)),
  };
}
