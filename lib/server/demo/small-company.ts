import { parseMarket } from '@/lib/matching/market/parse-market';
import type { Agent, PreferenceList } from '@/lib/matching/market/types';
import type { DemoCompany, DemoPerson } from './company';
import paperCompany from './paper-company.json';

// The preferences are Tables 2 to 7 of Fan and Chen (2026). Everything else here is invented.
const ENGINEERS = [
  [
    'Amara Okafor',
    'Backend engineer',
    'Go, Postgres',
    'I like data models that outlive the code around them.',
  ],
  ['Bruno Teixeira', 'Mobile engineer', 'Swift, Kotlin', 'Happiest when an app works in a tunnel.'],
  [
    'Chloé Marchand',
    'Senior backend engineer',
    'Payments, Java, Postgres',
    'Six years of ledgers, and still curious.',
  ],
  [
    'Dev Raman',
    'Data engineer',
    'Python, Forecasting',
    'I would like to get closer to the people who use my numbers.',
  ],
  ['Elin Sandvik', 'Platform engineer', 'Kubernetes, Go', 'I make deploys boring.'],
  ['Farid Haddad', 'Frontend engineer', 'React, Accessibility', 'I test with a keyboard first.'],
  [
    'Grace Mwangi',
    'Full-stack engineer',
    'TypeScript, React, Kotlin',
    'Looking for a product with users in the field.',
  ],
  ['Hiro Tanabe', 'Security engineer', 'Security, Go', 'Threat models, short and often.'],
  ['Inés Calvo', 'Search engineer', 'Search, Python', 'Relevance is a conversation, not a metric.'],
  ['Jonas Weber', 'Reliability engineer', 'Kubernetes, Observability', 'I enjoy a good post-mortem.'],
  ['Keira Doyle', 'Mobile engineer', 'Kotlin, Accessibility', 'Keen to mentor this year.'],
  [
    'Luca Ferrante',
    'Machine learning engineer',
    'Python, Forecasting, Search',
    'Simple models, well watched.',
  ],
  ['Mei Lin Goh', 'Test engineer', 'Testing, TypeScript', 'I find the case nobody wrote down.'],
  ['Noah Brandt', 'Junior engineer', 'Java, React', 'In my first year, and up for anything.'],
  ['Olga Petrenko', 'Staff engineer', 'Payments, Observability', 'I like to untangle old systems.'],
];
const MANAGERS = [
  ['Priya Nair', 'Engineering manager', 'Kubernetes, Coaching', 'Few meetings, clear goals.'],
  ['Quentin Roux', 'Engineering manager', 'Kotlin, Product', 'We visit our users every month.'],
  ['Rosa Almeida', 'Delivery lead', 'Planning, Payments', 'I keep the path clear so that you can build.'],
  ['Samir Aziz', 'Engineering manager', 'Swift, Coaching', 'Weekly one-to-ones that you will not dread.'],
  [
    'Tove Lindqvist',
    'Senior engineering manager',
    'Payments, Java',
    'Careful with money, relaxed about hours.',
  ],
  ['Uma Castellanos', 'Tech lead manager', 'Go, Security', 'I still review code, kindly.'],
  ['Viktor Novák', 'Engineering manager', 'Search, Python', 'Try it, measure it, keep or drop it.'],
  ['Wanjiru Kamau', 'Head of data', 'Forecasting, Coaching', 'I grow generalists.'],
  ['Xavier Dumas', 'Delivery lead', 'Planning, Testing', 'Small releases, every week.'],
  ['Yara Mansour', 'Engineering manager', 'React, Accessibility', 'Design and engineering at one table.'],
  ['Zoë Whitfield', 'Engineering manager', 'Observability, Coaching', 'On-call should be quiet.'],
  ['Anders Holm', 'Tech lead manager', 'Postgres, Kubernetes', 'We write things down.'],
];
const OWNERS = [
  ['Beatriz Sousa', 'Product director', '', ''],
  ['Callum Reid', 'Head of operations', '', ''],
  ['Dalia Karam', 'Head of infrastructure', '', ''],
];
const PROJECTS = [
  [
    'Ledger',
    'Replace nightly invoicing with a ledger that customers can read in real time.',
    'Payments, Java, Postgres',
    'O1',
  ],
  [
    'Fieldwork',
    'An offline-first app for the technicians who install and repair our equipment.',
    'Kotlin, Swift',
    'O2',
  ],
  [
    'Compass',
    'One search box across the catalogue, the manuals and past support cases.',
    'Search, Python',
    'O1',
  ],
  [
    'Almanac',
    'Forecast spare-part demand for each depot, so that vans leave with the right stock.',
    'Forecasting, Python',
    'O2',
  ],
  [
    'Harbour',
    'Move the last services off the old servers, with no weekend outages.',
    'Kubernetes, Observability',
    'O3',
  ],
];

const skillsOf = (text: string) => text.split(', ').filter(Boolean);

const people = (prefix: string, rows: string[][]): DemoPerson[] =>
  rows.map(([name, title, skills, about], index) => ({
    id: `${prefix}${index + 1}`,
    name,
    title,
    skills: skillsOf(skills),
    about,
  }));

/** Scores that run n-1 down to 0 are a plain ranking, and become one. Two of the paper's rows are not. */
function asRanking(list: PreferenceList | undefined): PreferenceList | undefined {
  if (!list || Array.isArray(list)) return list;
  const order = Object.keys(list).sort((one, other) => list[other] - list[one]);
  return order.every((id, place) => list[id] === order.length - 1 - place) ? order : list;
}

const ranked = (agents: Agent[]) =>
  agents.map(({ id, engineers, managers, projects }) => ({
    id,
    engineers: asRanking(engineers),
    managers: asRanking(managers),
    projects: asRanking(projects),
  }));

export function smallCompany(): DemoCompany {
  const { market } = parseMarket(paperCompany);
  const answers = {
    engineers: ranked(market.engineers),
    managers: ranked(market.managers),
    projects: ranked(market.projects),
  };
  return {
    name: 'Larkspur Systems',
    engineers: people('A', ENGINEERS),
    managers: people('B', MANAGERS),
    owners: people('O', OWNERS),
    projects: PROJECTS.map(([name, description, skills, ownerId], index) => ({
      ...{ id: `C${index + 1}`, name, description, ownerId },
      skills: skillsOf(skills),
      seats: 1,
    })),
    pastRound: { answers, settings: { ...market.settings, gamma: 0.9 } },
    openRound: { answers, settings: { ...market.settings } },
  };
}
