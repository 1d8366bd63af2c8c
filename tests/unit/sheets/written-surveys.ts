/** Writes known preferences as surveys of many wordings, layouts and languages. The wordings are model-written. */
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { workbook } from './sheet-samples';

const PEOPLE = ['Nora Quill', 'Ivo Marsh', 'Tess Alder', 'Remy Stroud'];
const PROJECTS = ['Atlas', 'Beacon', 'Comet', 'Delta'];
const addressOf = (name) => `${name.split(' ')[0].toLowerCase()}@example.com`;

export const SURVEY_ROSTER = stringify([
  ['id', 'role', 'name', 'email'],
  ...PEOPLE.map((name, index) => [`E${index}`, 'engineer', name, addressOf(name)]),
  ...['Hugo Fenn', 'Lena Voss'].map((name, index) => [`M${index}`, 'manager', name, '']),
  ...PROJECTS.map((name, index) => [`P${index}`, 'project', name, '']),
]);

/** `low` and `high` say which end is best. No table has Polish, so it may only be asked about. */
const LANGUAGES = {
  English: {
    who: 'Email Address',
    when: 'Submit Date (UTC)',
    places: [
      'First choice',
      'If your first choice is full, what is your second?',
      'Choice 3',
      'Backup choice',
    ],
    ordinals: ['1st', 'Second choice', '3rd', 'Choice 4'],
    order: 'Rank the projects',
    low: ['Rank them 1-4 (best to worst)', 'Round 4: top projects, ranked', 'From best (1) to worst (4)'],
    high: [
      'Rank your interest, 1 = low, 4 = high',
      'Rank 1-4 (least to most wanted)',
      'Give your favourite a 4',
    ],
    unwanted: ['Which manager would you most like to avoid?', 'Least preferred manager', 'Any conflicts?'],
  },
  German: {
    who: 'E-Mail-Adresse',
    when: 'Zeitstempel',
    places: ['Erstwunsch', 'Zweite Wahl', '3. Wunsch', 'Ersatzwunsch'],
    ordinals: ['1. Wahl', '2. Wahl', 'Dritte Wahl', 'Viertwunsch'],
    order: 'Bringe die Projekte in eine Reihenfolge',
    low: ['Projekte (1 = am liebsten)'],
    high: ['Reihenfolge (4 = am besten)', 'Je höher, desto besser'],
    unwanted: ['Mit wem möchtest du lieber nicht arbeiten?'],
  },
  French: {
    who: 'Adresse e-mail',
    when: 'Horodateur',
    places: ['Premier choix', '2e choix', 'Vœu 3', 'Quatrième choix'],
    ordinals: ['1er', '2ème', '3e choix', 'Quatrième'],
    order: 'Classez les projets',
    low: ['Notez de 1 (préféré) à 4 (le moins souhaité)'],
    high: ['Classez de 1 (faible) à 4 (fort)'],
    unwanted: ['Avec qui ne souhaitez-vous pas travailler ?'],
  },
  Spanish: {
    who: 'Correo electrónico',
    when: 'Marca temporal',
    places: ['Primera opción', '2ª opción', 'Opción 3', 'Cuarta opción'],
    ordinals: ['1º', 'Segundo', 'Tercera opción', '4ª'],
    order: 'Ordena los proyectos',
    low: ['Proyectos (1 = el mejor)'],
    high: ['Ordena tu interés (1 = nada, 4 = mucho)'],
    unwanted: ['¿Con quién preferirías no trabajar?'],
  },
  Portuguese: {
    who: 'Endereço de e-mail',
    when: 'Carimbo de data/hora',
    places: ['Primeira opção', '2.ª opção', 'Terceira escolha', 'Opção 4'],
    ordinals: ['1ª opção', 'Segunda opção', '3º', 'Quarto'],
    order: 'Ordene os projetos do melhor para o pior',
    low: ['Projetos (1 = mais preferido)'],
    high: ['Classifique (1 = pior, 4 = melhor)'],
    unwanted: ['Com quem você não gostaria de trabalhar?'],
  },
  Chinese: {
    who: '您的姓名',
    when: '提交答卷时间',
    places: ['第一志愿', '如果第一志愿已满，您的第二志愿是？', '志愿三', '第4志愿'],
    ordinals: ['首选', '第二', '第三名', '第4'],
    order: '请给项目排序',
    low: ['项目（1为最喜欢）'],
    high: ['排名（4=最好）', '分数越高越喜欢'],
    unwanted: ['你不想和谁合作？'],
  },
  Polish: {
    who: 'Kto',
    when: 'Wysłano',
    places: ['Pierwszy wybór', 'Drugi wybór', 'Trzeci wybór', 'Czwarty wybór'],
    ordinals: ['Pierwszy', 'Drugi', 'Trzeci', 'Czwarty'],
    order: 'Uszereguj projekty',
    low: ['Projekty (1 = najlepszy)'],
    high: ['Ranking (4 = najlepszy)'],
    unwanted: ['Z kim nie chcesz pracować?'],
  },
};
const UNCLEAR = ['Score', 'Rank (1 = meh, 4 = thrilled)', 'Rank in reverse order', '2026: best projects'];

const SPELLINGS = [addressOf, (name) => name, (name) => name.split(' ').reverse().join(', ')];
const LABELS = [
  (project) => PROJECTS[project],
  (project) => `P${project} - ${PROJECTS[project]} (Dr Birch)`,
  (project) => `${PROJECTS[project]}: rebuild it, then test it`,
];
const TIMES = [
  (day) => `2026-03-${day} 09:00:00`,
  (day) => `${day}.03.2026 09:00`,
  (day) => `Mar ${day}, 2026 9:00 AM`,
  (day) => `2026年3月${day}日 下午1:00`,
];

const grid = (headerOf, markOf) => ({
  headers: PROJECTS.map((_, project) => headerOf(project)),
  cells: (order) => PROJECTS.map((_, project) => markOf(order.indexOf(project))),
});
const [asRank, asScore] = [(place) => place + 1, (place) => PROJECTS.length - place];

/** Each gives the headers that ask for an order, and the cells that answer them. */
const LAYOUTS = {
  choices: ({ words, label }) => ({ headers: words.places, cells: (order) => order.map(label) }),
  list: ({ words, label }) => ({
    headers: [words.order],
    cells: (order) => [`${order.map(label).join(';')};`],
  }),
  ordinals: ({ words, label }) =>
    grid(
      (project) => `Q [${label(project)}]`,
      (place) => words.ordinals[place],
    ),
  ranks: ({ words, label, pick }) =>
    grid((project) => `${pick([words.order, ...words.low])} [${label(project)}]`, asRank),
  scores: ({ words, label, pick }) => grid((project) => `${pick(words.high)} - ${label(project)}`, asScore),
  unclear: ({ label, pick }) => grid((project) => `${pick(UNCLEAR)} [${label(project)}]`, asScore),
};

function write({ language, layout, orders, variant, spell, label, time, hasUnwanted, newest, beside }) {
  const words = LANGUAGES[language];
  const pick = (options) => options[variant % options.length];
  const { headers, cells } = LAYOUTS[layout]({ words, label, pick });
  const unwanted = hasUnwanted ? [pick(['Hugo Fenn', 'Lena Voss, Hugo Fenn'])] : [];
  const row = (order, person, day) =>
    [time(day), spell(PEOPLE[person]), ...cells(order), ...unwanted].map(String);
  const header = [words.when, words.who, ...headers, ...unwanted.map(() => pick(words.unwanted))];
  const withdrawn = row(orders[0].toReversed(), 0, 13);
  const answers = [
    ...(newest ? [withdrawn] : []),
    ...orders.map((order, person) => row(order, person, 14 + person)),
  ];
  const rows = [header, ...(newest === 'top' ? answers.toReversed() : answers)];
  const file = beside
    ? workbook({ Responses: rows, [beside]: [header, withdrawn] }, { hidden: ['Sheet2'] })
    : stringify(rows);
  return {
    file,
    orders: Object.fromEntries(
      orders.map((order, person) => [`E${person}`, order.map((project) => `P${project}`)]),
    ),
    isClear: language !== 'Polish' && layout !== 'unclear' && beside !== 'Sheet3',
  };
}

export const surveys = fc
  .record({
    language: fc.constantFrom(...Object.keys(LANGUAGES)),
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    orders: fc.array(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), { minLength: 1, maxLength: 4 }),
    variant: fc.nat(11),
    spell: fc.constantFrom(...SPELLINGS),
    label: fc.constantFrom(...LABELS),
    time: fc.constantFrom(...TIMES),
    hasUnwanted: fc.boolean(),
    newest: fc.constantFrom(undefined, 'top', 'bottom'),
    beside: fc.constantFrom(undefined, undefined, undefined, 'Sheet2', 'Sheet3', 'Last year', 'Results'),
  })
  .map(write);

/** Everyone's projects, best first, and whatever else they are said to have answered. */
export function ordersIn(lists) {
  const inOrder = (list) =>
    Array.isArray(list) ? list : Object.keys(list).sort((a, b) => list[b] - list[a]);
  return Object.fromEntries(
    Object.entries(lists).map(([id, { projects = [], ...rest }]) => [
      id,
      [...inOrder(projects), ...Object.keys(rest)],
    ]),
  );
}
