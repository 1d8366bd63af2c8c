import { needOfSkill } from '@/lib/sheets/roster/plan-needs';
import type { DemoCompany, DemoPerson, DemoProject, DemoRound, DemoRule } from './company';
import { inventAnswers, seededRandom } from './invent-answers';

const words = (text: string) => text.split(' ');
const GIVEN = words(
  'Amara Bruno Chloé Dev Elin Farid Grace Hiro Inés Jonas Keira Luca Mei Noah Olga Priya Quentin Rosa Samir Tove Uma Viktor Wanjiru Xavier Yara Zoë Anders Beatriz Callum Dalia Emeka Freya Goran Hana Ivan Jia Kofi Leila Mateo Nadia Omar',
);
const FAMILY = words(
  'Okafor Teixeira Marchand Raman Sandvik Haddad Mwangi Tanabe Calvo Weber Doyle Ferrante Goh Brandt Petrenko Nair Roux Almeida Aziz Lindqvist Castellanos Novák Kamau Dumas Mansour Whitfield Holm Sousa Reid Karam Müller O’Neill Park Yilmaz Costa Singh Kowalski',
);
const FIELDS = [
  ['Payments', 'Java', 'Postgres'],
  ['Mobile', 'Kotlin', 'Swift'],
  ['Search', 'Python', 'Ranking'],
  ['Data', 'Python', 'Forecasting'],
  ['Platform', 'Kubernetes', 'Go'],
  ['Web', 'React', 'Accessibility'],
  ['Security', 'Go', 'Cryptography'],
  ['Devices', 'Rust', 'Firmware'],
  ['Logistics', 'Routing', 'Java'],
  ['Support', 'TypeScript', 'Automation'],
];
const UNDERTAKINGS = [
  ['rebuild', 'Replace the oldest service, one piece at a time'],
  ['self-service', 'Let customers do for themselves what now takes a ticket'],
  ['reliability', 'Halve the number of night-time alerts'],
  ['insights', 'Show the business what is happening today, not last month'],
  ['partner API', 'Open a stable interface to our largest partners'],
  ['localisation', 'Launch in six more countries'],
  ['speed-up', 'Make the slowest everyday task ten times faster'],
  ['compliance', 'Pass the audit without a scramble'],
  ['tooling', 'Cut the time from an idea to a release'],
  ['pilot', 'Try next year’s product with ten customers'],
];
const LEVELS = ['Junior', 'Mid-level', 'Senior', 'Staff'];

/** What some kinds of undertaking ask for, in a field with these skills. */
const NEEDS: Record<string, (skills: string[]) => Partial<DemoProject>> = {
  reliability: () => ({ minTeam: 3 }),
  compliance: ([field]) => ({ priority: field === 'Payments' ? 'must' : 'high' }),
  rebuild: ([, skill]) => ({ needs: [needOfSkill(skill)] }),
};
const RULES: DemoRule[] = [
  {
    kind: 'need',
    agentIds: ['P1'],
    need: { bound: 'at-most', count: 1, of: 'tag', name: 'Level: Junior' },
    reason: 'It moves real money',
  },
  { kind: 'apart', agentIds: ['E7', 'E17'], reason: 'They review each other’s work' },
  { kind: 'first', agentIds: ['E25'], reason: 'Back from leave' },
];

/** People and projects take their field from their place in the list. */
const fieldOf = (index: number) => index % FIELDS.length;

export function largeCompany(engineerCount = 600): DemoCompany {
  const random = seededRandom(2026);
  let named = 0;
  const people = (prefix: string, count: number, titleOf: (field: string) => string): DemoPerson[] =>
    Array.from({ length: count }, (_, index) => {
      const [field, ...skills] = FIELDS[fieldOf(index)];
      // The two lists' lengths share no factor, so names repeat only after every pairing; then an initial helps.
      const repeats = Math.floor(named / (GIVEN.length * FAMILY.length));
      const initial = repeats > 0 ? ` ${String.fromCharCode(64 + repeats)}.` : '';
      const name = `${GIVEN[named % GIVEN.length]}${initial} ${FAMILY[named++ % FAMILY.length]}`;
      const about = `${2 + Math.floor(random() * 12)} years in ${field.toLowerCase()}, mostly with ${skills[0]}.`;
      return { id: `${prefix}${index + 1}`, name, title: titleOf(field), skills: [field, ...skills], about };
    });

  const engineers = people(
    'E',
    engineerCount,
    (field) => `${LEVELS[Math.floor(random() * 4)]} ${field.toLowerCase()} engineer`,
  ).map((person) => ({ ...person, tags: [`Level: ${person.title.split(' ')[0]}`] }));
  const managers = people(
    'M',
    Math.round(engineerCount / 10),
    (field) => `Engineering manager, ${field}`,
  ).map((person) => ({ ...person, maxProjects: 2 }));
  const owners = people('O', Math.ceil(engineerCount / 15), (field) => `Product lead, ${field}`);
  const projects = Array.from({ length: Math.round(engineerCount / 6) }, (_, index) => {
    const skills = FIELDS[fieldOf(index)];
    const [kind, aim] = UNDERTAKINGS[Math.floor(index / FIELDS.length) % UNDERTAKINGS.length];
    const phase = Math.floor(index / (FIELDS.length * UNDERTAKINGS.length));
    return {
      id: `P${index + 1}`,
      name: `${skills[0]} ${kind}${phase > 0 ? ` ${phase + 1}` : ''}`,
      description: `${aim}, in ${skills[0].toLowerCase()}.`,
      skills,
      seats: 3 + Math.floor(random() * 6),
      ownerId: owners[index % owners.length].id,
      ...NEEDS[kind]?.(skills),
    };
  });

  const lengths = { engineers: 16, managers: 6, projects: 8 };
  const round = (turnout: number): DemoRound => ({
    settings: {},
    answers: inventAnswers({ engineers, managers, projects }, lengths, turnout, random),
    rules: RULES,
  });
  return {
    name: 'Larkspur Group',
    engineers,
    managers,
    owners,
    projects,
    pastRound: round(0.97),
    openRound: round(0.88),
  };
}
