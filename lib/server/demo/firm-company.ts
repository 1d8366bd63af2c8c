/** A consultancy with more projects than managers, and needs of its own. All of it is invented. */
import type { Need } from '@/lib/sheets/needs';
import { needOfSkill } from '@/lib/sheets/roster/plan-needs';
import type { DemoCompany, DemoPerson, DemoProject, DemoRule } from './company';
import { inventAnswers, seededRandom } from './invent-answers';

/** Each practice's engineers, with their other skills. */
const PRACTICES = {
  Web: `Nadia Brandt, React, TypeScript; Tomás Ibarra, React, Accessibility; Ruth Adeyinka, TypeScript, Node;
    Felix Oduya, React, Design systems; Signe Aalto, TypeScript, Testing; Imran Qureshi, Node, Postgres;
    Colette Faure, React, Accessibility; Yusuf Demir, TypeScript, Node; Bea Lombardi, React, Testing`,
  Mobile: `Kenji Morita, Swift, iOS; Adaeze Nwosu, Kotlin, Android; Pavel Horák, Swift, Testing;
    Lucía Ferrer, Kotlin, Accessibility; Owen Pryce, Swift, iOS; Thandi Mokoena, Kotlin, Android`,
  Data: `Anika Bose, Python, Forecasting; Mats Eklund, SQL, Pipelines; Salma Idris, Python, Machine learning;
    Gareth Lowe, SQL, Dashboards; Wen Jiang, Python, Pipelines; Rafaela Pinto, Python, Machine learning;
    Idris Bello, SQL, Dashboards; Maren Voss, Python, Forecasting; Teo Marić, SQL, Pipelines`,
  Cloud: `Dana Kaplan, Kubernetes, Security; Arjun Pillai, Terraform, AWS; Freya Moss, Kubernetes, Go;
    Milan Sokol, Terraform, Azure; Esi Boateng, Kubernetes, Observability; Rory Keane, Go, AWS;
    Hye-jin Seo, Terraform, Observability; Nico Baptiste, Kubernetes, Go`,
  Backend: `Miriam Asante, Java, Payments; Joost Verhoef, Java, Security; Leila Farahani, Java, Kafka;
    Conor Walsh, COBOL, Java; Zsófia Bakos, Postgres, Payments; Tariq Nasser, Kafka, Security;
    Ingrid Solberg, COBOL, Postgres; Davi Rocha, Java, Testing`,
};
const LEVELS = ['Senior', 'Junior', 'Mid-level', 'Principal', 'Junior', 'Mid-level', 'Senior'];
const OFFICES = ['Leeds', 'Porto', 'Leeds'];
const CLEARED = ['E1', 'E3', 'E16', 'E19', 'E25', 'E28', 'E34', 'E35', 'E38'];
const ON_LEAVE = 'E12';
const NEVER_ANSWERED = [ON_LEAVE, 'E7', 'E23', 'E30', 'E40'];

const MANAGERS = [
  ['Judith Amsel', 'Web', 'A demo every Friday, and no status meetings.'],
  ['Kwame Darko', 'Mobile', 'We test on the cheapest phone that we can find.'],
  ['Noemi Varga', 'Data', 'I ask what decision the number is for.'],
  ['Stefan Ilić', 'Cloud', 'Nobody on my rota is woken twice for one fault.'],
  ['Maeve Corrigan', 'Backend', 'Old systems deserve patience and good tests.'],
  ['Hassan Tahiri', 'Data', 'I pair juniors with the client from the first week.'],
  ['Petra Lindgren', 'Web', 'I like small teams with a lot of say.'],
];
const PARTNERS = ['Alistair Grey', 'Bianca Serra', 'Chidi Okeke', 'Doris Yeung'];

const cleared: Need = { bound: 'only', count: 0, of: 'tag', name: 'Clearance' };
const PROJECTS: [string, string, string, number, string, Partial<DemoProject>?][] = [
  ['Tidewater Checkout', 'A faster checkout for a ferry line’s booking site.', 'Web, React', 5, 'O1'],
  [
    'Parcel Companion',
    'An app that guides couriers through their day, offline.',
    'Mobile, Kotlin, Swift',
    5,
    'O2',
    { priority: 'high' },
  ],
  [
    'Harvest Forecast',
    'Tell a grocer how much fresh food to order for each shop.',
    'Data, Python, Forecasting',
    4,
    'M3',
  ],
  ['Cloud Crossing', 'Move an insurer out of its two server rooms.', 'Cloud, Terraform, AWS', 4, 'O3'],
  [
    'Card Vault',
    'Store card details so that the client passes its audit.',
    'Backend, Java, Security',
    3,
    'O1',
    { needs: [needOfSkill('Security')] },
  ],
  [
    'Tenant Portal',
    'Let a housing trust’s tenants report and follow repairs.',
    'Web, Accessibility',
    4,
    'M1',
    { needs: [needOfSkill('Accessibility')] },
  ],
  [
    'Clinic Insights',
    'Show a hospital group where its patients wait, and why.',
    'Data, SQL, Dashboards',
    4,
    'O2',
  ],
  [
    'Night Watch',
    'Round-the-clock support for what we have built. A rota needs three.',
    'Cloud, Kubernetes',
    4,
    'O3',
    { minTeam: 3 },
  ],
  [
    'Ministry Records',
    'Make forty years of case files searchable, on the client’s premises.',
    'Data, Pipelines',
    3,
    'O4',
    { needs: [cleared] },
  ],
  [
    'Pension Ledger',
    'Keep our oldest client’s payouts running. It pays for much of the rest.',
    'Backend, COBOL, Java',
    4,
    'O4',
    { priority: 'must', minTeam: 4 },
  ],
  ['Museum Guide', 'A pilot of an audio guide that knows which room you are in.', 'Mobile, Swift', 2, 'O2'],
  ['House Tools', 'Our own timesheets and proposals, made less painful.', 'Web, TypeScript', 2, 'O4'],
];

const STANDING_ORDERS: DemoRule[] = [
  { kind: 'owners', agentIds: [], reason: 'The client knows them' },
  {
    kind: 'need',
    agentIds: [],
    need: { bound: 'at-most', count: 2, of: 'tag', name: 'Level: Junior' },
    reason: 'Every junior needs a mentor',
  },
];

function engineers(): DemoPerson[] {
  const rows = Object.entries(PRACTICES).flatMap(([practice, people]) =>
    people.split(/;\s+/).map((person) => [practice, ...person.split(', ')]),
  );
  return rows.map(([practice, name, ...skills], index) => {
    const [id, level] = [`E${index + 1}`, LEVELS[index % LEVELS.length]];
    return {
      id,
      name,
      title: `${level} ${practice.toLowerCase()} engineer`,
      skills: [practice, ...skills],
      about: `In the ${practice.toLowerCase()} practice, mostly with ${skills[0]}.`,
      tags: [
        `Level: ${level}`,
        `Office: ${OFFICES[index % OFFICES.length]}`,
        ...(CLEARED.includes(id) ? ['Clearance'] : []),
      ],
    };
  });
}

export function firmCompany(): DemoCompany {
  const sides = {
    engineers: engineers(),
    managers: MANAGERS.map(([name, practice, about], index) => ({
      ...{ id: `M${index + 1}`, name, about },
      title: 'Delivery manager',
      skills: [practice, 'Planning'],
    })),
    projects: PROJECTS.map(([name, description, skills, seats, ownerId, needs], index) => ({
      ...{ id: `P${index + 1}`, name, description, seats, ownerId, ...needs },
      skills: skills.split(', '),
    })),
  };
  const random = seededRandom(40);
  const invent = () => inventAnswers(sides, { engineers: 10, managers: 3, projects: 4 }, 1, random);
  const [past, present] = [invent(), invent()];
  return {
    ...sides,
    name: 'Larkspur Consulting',
    maxProjects: 2,
    owners: PARTNERS.map((name, index) => ({
      id: `O${index + 1}`,
      name,
      title: 'Client partner',
      skills: [],
      about: '',
    })),
    pastRound: {
      settings: {},
      answers: past,
      // The organisation, with its number, is stored only after this round.
      rules: [
        ...STANDING_ORDERS,
        { kind: 'load', agentIds: [], max: 2, reason: 'Twelve projects, seven managers' },
      ],
    },
    openRound: {
      settings: {},
      answers: { ...present, engineers: present.engineers.filter(({ id }) => !NEVER_ANSWERED.includes(id)) },
      rules: [
        ...STANDING_ORDERS,
        { kind: 'first', agentIds: [ON_LEAVE], reason: 'On leave until the round has closed' },
        { kind: 'together', agentIds: ['E18', 'E23'], reason: 'Mentoring, until the summer' },
        { kind: 'apart', agentIds: ['E36', 'E39'], reason: 'Our only two who read COBOL' },
      ],
    },
  };
}
