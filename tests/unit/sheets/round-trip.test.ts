import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { SIDES } from '@/lib/matching/market/sides';
import { LISTS_OF } from '@/lib/matching/market/types';
import { preferencesSheet } from '@/lib/sheets/exports/preferences-sheet';
import { rosterSheet } from '@/lib/sheets/exports/roster-sheet';
import { readTables } from '@/lib/sheets/files/read-tables';
import { tidy } from '@/lib/sheets/files/table';
import { writeSheet } from '@/lib/sheets/files/write-sheet';
import { BOUNDS, PRIORITIES, TRAIT_KINDS, traitKey } from '@/lib/sheets/needs';
import { readPreferences } from '@/lib/sheets/preferences/read-preferences';
import { ProblemLog } from '@/lib/sheets/problems';
import { planRoster } from '@/lib/sheets/roster/plan-roster';
import { readRoster } from '@/lib/sheets/roster/read-roster';
import { STANDARD_SIDE_WORDS } from '@/lib/sheets/side-words';

const RUNS = { seed: Number(process.env.SHEETS_SEED ?? 6), numRuns: Number(process.env.SHEETS_RUNS ?? 100) };
const AWKWARD = [
  '=1+1',
  "'=x",
  '+44',
  '-',
  '-99',
  '@me',
  'Lee, Ann',
  'a;b',
  '"Q"',
  'Total',
  'Name',
  'Rank',
  'n/a',
  '1',
  '1.0',
  '007',
  'Zoë',
  '_x000D_',
  '<b>&amp;',
  'anonymous',
  '李',
  '```',
  'Choice 1',
  '#REF!x',
  'constructor',
  '__proto__',
  'None',
  'Bench',
  'x, only y',
  'tag',
];
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', maxLength: 8 }), fc.string())
  .map((raw) => tidy(raw.replace(/[\s\ufffd]+/g, ' ')));
const name = text.filter((value) => value !== '');
const externalId = fc.option(
  fc.constantFrom('1', '2', '007', '7', 'E1', 'e1', '1.0', '-99', '=A1', 'none', 'Zoë', '1.23457E+11'),
);
const fraction = fc.oneof(
  fc.constantFrom(0, 1, 0.125),
  fc.double({ min: 0, max: 1, noNaN: true }).map(Math.abs),
);
const words = fc.constantFrom(STANDARD_SIDE_WORDS, {
  engineer: { singular: 'Teacher', plural: 'Teachers' },
  manager: { singular: 'head of year', plural: 'heads of year' },
  project: { singular: 'class', plural: 'classes' },
});

const idsOf = (list) => [0, 1, 2].map((index) => `${list.slice(0, -1)}-${index}`);
function listOver(ids) {
  const chosen = fc.shuffledSubarray(ids, { minLength: 1 });
  const withTie = chosen.map((some) =>
    some.length > 1 ? [some.slice(0, 2).sort(), ...some.slice(2)] : some,
  );
  const scores = fc.dictionary(fc.constantFrom(...ids), fc.oneof(fc.nat(), fraction, fc.constant(1.234)), {
    minKeys: 1,
    noNullPrototype: true,
  });
  return fc.oneof(chosen, withTie, scores);
}
function preferencesOn(side) {
  const [first, second] = LISTS_OF[side];
  const pairs = idsOf(first).flatMap((one) => idsOf(second).map((other) => [one, other]));
  return fc.record(
    {
      [first]: listOver(idsOf(first)),
      [second]: listOver(idsOf(second)),
      gamma: fc.oneof(fraction, fc.constantFrom('first', 'second')),
      combinations: fc.uniqueArray(fc.record({ with: fc.constantFrom(...pairs), satisfaction: fraction }), {
        minLength: 1,
        maxLength: 3,
        selector: (entry) => entry.with,
      }),
      vetoes: fc.shuffledSubarray([...idsOf(first), ...idsOf(second), ...pairs], {
        minLength: 1,
        maxLength: 3,
      }),
    },
    { requiredKeys: [] },
  );
}
const agents = fc.tuple(
  ...SIDES.flatMap((side) =>
    idsOf(`${side}s`).map((id) =>
      fc.record({
        id: fc.constant(id),
        side: fc.constant(side),
        name,
        externalId,
        preferences: preferencesOn(side),
      }),
    ),
  ),
);

const shared = { name, externalId, skills: fc.array(name, { maxLength: 3 }), active: fc.boolean() };
const prose = fc.array(text, { maxLength: 3 }).map((lines) => lines.join('\n'));
const need = fc
  .record({ bound: fc.constantFrom(...BOUNDS), of: fc.constantFrom(...TRAIT_KINDS), name })
  .map((one) => ({ ...one, count: one.bound === 'only' ? 0 : 1 }));
const roster = fc
  .record({
    people: fc.array(
      fc.record({
        ...shared,
        hasEmail: fc.boolean(),
        title: text,
        about: prose,
        tags: fc.uniqueArray(
          name.filter((tag) => !tag.includes(';')),
          { maxLength: 3 },
        ),
        maxProjects: fc.option(fc.integer({ min: 1, max: 100 })),
        present: fc.nat(6),
        roles: fc.subarray(['engineer', 'manager', 'owner', 'admin']),
      }),
      { minLength: 1, maxLength: 5 },
    ),
    projects: fc.array(
      fc.record({
        ...shared,
        description: prose,
        seats: fc.integer({ min: 1, max: 50 }),
        owner: fc.nat(6),
        priority: fc.constantFrom(...PRIORITIES),
        needs: fc.uniqueArray(need, { maxLength: 3, selector: traitKey }),
      }),
      { maxLength: 4 },
    ),
  })
  .map(({ people, projects }) => ({
    people: people.map(({ hasEmail, present, ...person }, index) => ({
      ...person,
      id: `person-${index}`,
      presentProjectId: present < projects.length ? `project-${present}` : null,
      email: hasEmail ? `p${index}@example.com` : null,
    })),
    projects: projects.map(({ owner, ...project }, index) => ({
      ...project,
      id: `project-${index}`,
      minTeam: Math.ceil(project.seats / 2),
      ownerId: owner < people.length ? `person-${owner}` : null,
    })),
  }));

describe.each(['csv', 'xlsx'])('through %s', (format) => {
  const throughFile = async (sheet, log) =>
    readTables({ name: 'export', bytes: await writeSheet(sheet, format) }, log);
  const errorsIn = (log) => log.problems.filter(({ severity }) => severity === 'error');

  test('preferences come back unchanged', async () => {
    await fc.assert(
      fc.asyncProperty(agents, words, async (members, sideWords) => {
        const answered = members.filter(({ preferences }) => Object.keys(preferences).length > 0);
        fc.pre(answered.length > 0);
        const given = new Map(answered.map(({ id, preferences }) => [id, preferences]));
        const log = new ProblemLog();
        const tables = await throughFile(preferencesSheet(members, given, sideWords), log);
        const { answers } = readPreferences([tables], members, log, { sideWords });
        expect(errorsIn(log)).toEqual([]);
        expect(new Map(answers.map(({ member, preferences }) => [member.id, preferences]))).toEqual(given);
      }),
      RUNS,
    );
  });

  test('a roster comes back unchanged, and builds the same one afresh', async () => {
    await fc.assert(
      fc.asyncProperty(roster, words, async (current, sideWords) => {
        const log = new ProblemLog();
        const { entries } = readRoster(await throughFile(rosterSheet(current, sideWords), log), log, {
          sideWords,
        });
        const again = planRoster(entries, current, log, { newId: () => 'unexpected' });
        expect(errorsIn(log)).toEqual([]);
        expect({
          people: again.people.map(({ after }) => after),
          projects: again.projects.map(({ after }) => after),
        }).toEqual(current);

        const afresh = planRoster(entries, { people: [], projects: [] }, log, {
          newId: ({ place }) => `person-${place.row - 2}`,
        });
        expect(afresh.people.map(({ after }) => after)).toMatchObject(
          current.people.map(
            ({ name, email, title, about, active, roles, tags, maxProjects, presentProjectId }) => ({
              tags,
              maxProjects,
              presentProjectId:
                presentProjectId && `person-${current.people.length + Number(presentProjectId.at(-1))}`,
              name,
              email,
              title,
              about: tidy(about),
              active,
              roles: expect.toSatisfy(
                (read) =>
                  ['engineer', 'manager'].every((role) => read.includes(role) === roles.includes(role)) &&
                  !read.includes('admin'),
              ),
            }),
          ),
        );
        expect(afresh.projects.map(({ after }) => after)).toMatchObject(
          current.projects.map(({ id, externalId, skills, description, ...kept }) => kept),
        );
      }),
      RUNS,
    );
  });
});

test('text that looks like a formula stays text, and Excel is told that a CSV is UTF-8', async () => {
  const sheet = { name: 'S', header: ['Zoë'], rows: [['=1+1'], ['+1'], ['-1'], ['@A1'], [-1]] };
  expect((await writeSheet(sheet, 'csv')).toString()).toBe(
    "\ufeffZoë\r\n'=1+1\r\n'+1\r\n'-1\r\n'@A1\r\n-1\r\n",
  );
  const parts = unzipSync(await writeSheet(sheet, 'xlsx'));
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f');
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('<t>=1+1</t>');
});
