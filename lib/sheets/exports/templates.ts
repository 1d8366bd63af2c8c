import { SIDES } from '@/lib/matching/market/sides';
import type { Sheet } from '../files/write-sheet';
import type { Member } from '../names/directory';
import { needOfSkill } from '../roster/plan-needs';
import { NEW_PERSON, NEW_PROJECT, type RosterPerson } from '../roster/plan-roster';
import { capitalise, type SideWords } from '../side-words';
import { rosterSheet } from './roster-sheet';
import { sheetIds } from './sheet-ids';

const CHOICES = [1, 2, 3, 4, 5];

/** A roster with one example of each kind of row. */
export function rosterTemplate(words: SideWords): Sheet {
  const person = (id: string, name: string, role: RosterPerson['roles'][number]): RosterPerson => ({
    ...NEW_PERSON,
    id,
    name: `${name} Example`,
    email: `${name.toLowerCase()}@example.com`,
    roles: [role],
  });
  const people = [
    {
      ...person('E1', 'Ada', 'engineer'),
      skills: ['Planning', 'Testing'],
      tags: ['Office: London'],
      presentProjectId: 'P1',
    },
    { ...person('M1', 'Grace', 'manager'), maxProjects: 2 },
    person('O1', 'Omar', 'owner'),
  ];
  const project = {
    ...NEW_PROJECT,
    id: 'P1',
    name: 'Example',
    description: 'What it is about',
    seats: 2,
    ownerId: 'O1',
    needs: [needOfSkill('Testing')],
  };
  return rosterSheet({ people, projects: [project] }, words);
}

/** A row for everyone in a round, with empty columns for their choices. */
export function preferencesTemplate(members: Member[], words: SideWords): Sheet {
  const idOf = sheetIds(members);
  const choices = SIDES.toReversed().flatMap((side) =>
    CHOICES.map((place) => `${capitalise(words[side].singular)} choice ${place}`),
  );
  const rows = SIDES.flatMap((side) =>
    members
      .filter((member) => member.side === side)
      .map(({ id, name }) => [idOf(id), name, words[side].singular, ...choices.map(() => null)]),
  );
  return { name: 'Preferences', header: ['Person ID', 'Person', 'Side', ...choices], rows };
}
