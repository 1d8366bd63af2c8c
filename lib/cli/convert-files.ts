import { createReadStream } from 'node:fs';
import { COLUMN_USES, GIVEN_ROLES, ROSTER_USES, SHEET_USES, type RowEnd } from '@/lib/sheets/choices';
import { convertToMarket, type Conversion, type ConvertOptions } from '@/lib/sheets/convert';
import type { SheetFile } from '@/lib/sheets/files/read-tables';
import { SHEET_LIMITS } from '@/lib/sheets/limits';
import { PRIORITIES, TRAIT_KINDS } from '@/lib/sheets/needs';
import type { BestEnd } from '@/lib/sheets/preferences/best-end';
import { describePlace, ProblemLog, quote, type Problem, type Question } from '@/lib/sheets/problems';
import type { RosterOptions } from '@/lib/sheets/roster/read-roster';
import type { SideWords } from '@/lib/sheets/side-words';
import { Refusal } from './refusal';
import { withStandingRules } from './standing-rules';

type Pairs = [string, string][];

export interface ConvertFlags {
  best?: BestEnd;
  encoding?: string;
  rosterColumn?: Pairs;
  rosterSheet?: Pairs;
  column?: Pairs;
  sheet?: Pairs;
  label?: Pairs;
  newest?: RowEnd;
  status?: Pairs;
  role?: Pairs;
  defaultRole?: RosterOptions['defaultRole'];
  name?: Pairs;
  sides?: SideWords;
  projects?: string;
  maxProjects?: number;
  need?: Pairs;
  skillsAsNeeds?: boolean;
  priority?: Pairs;
  trait?: Pairs;
}

const HINTS: Record<Question['kind'], string> = {
  best: 'Pass --best high or --best low, or see --column.',
  encoding: 'See --encoding.',
  columns: 'See --column and --roster-column.',
  'default-role': 'See --default-role.',
  sheets: 'See --sheet.',
  newest: 'See --newest.',
  label: 'See --label.',
  status: 'See --status.',
  role: 'See --role.',
  name: 'See --name.',
  priority: 'See --priority.',
  trait: 'See --trait.',
};

export async function convertFiles(rosterPath: string, paths: string[], flags: ConvertFlags) {
  const options = optionsFrom(flags);
  if (flags.projects) options.projects = await load(flags.projects);
  const [rosterFile, ...files] = await Promise.all([rosterPath, ...paths].map(load));
  const log = new ProblemLog();
  const { market, roster, ...readings } = await convertToMarket(rosterFile, files, log, options);
  for (const line of describeReadings(readings)) console.error(line);
  const lines = (severity: Problem['severity']) =>
    log.problems.filter((problem) => problem.severity === severity).map(lineFor);
  for (const line of lines('warning')) console.error(line);
  if (log.omitted > 0) console.error(`${log.omitted} more problems are not shown.`);
  if (!market || !roster) throw new Refusal(lines('error').join('\n'));
  console.log(
    JSON.stringify(
      withStandingRules(market, roster, flags.maxProjects),
      null,
      process.stdout.isTTY ? 2 : undefined,
    ),
  );
}

function describeReadings({ rosterSheets, tables }: Conversion): string[] {
  const columnLine = (column: string, header: string, meaning: string) =>
    `  ${[column, header && quote(header)].filter(Boolean).join(' ')}: ${meaning}`;
  return [
    ...rosterSheets.flatMap(({ file, sheet, headerRow, skipped, columns }) => [
      `${describePlace({ file, sheet })}: ${skipped ?? `Read as a roster. The header is in row ${headerRow}.`}`,
      ...(skipped ? [] : columns).map(({ column, header, use }) =>
        columnLine(column, header, use === 'ignore' ? 'Not used' : use),
      ),
    ]),
    ...tables.flatMap(({ file, sheet, summary, columns, example, lines }) => [
      `${describePlace({ file, sheet })}: ${summary}`,
      ...columns.map(({ column, header, meaning }) => columnLine(column, header, meaning)),
      ...(lines.length > 0 ? [`  For example, ${example?.member.name}:`] : []),
      ...lines.map((line) => `    ${line}`),
    ]),
  ];
}

function lineFor({ severity, message, question, ...place }: Problem): string {
  return [severity, describePlace(place), question ? `${message} ${HINTS[question.kind]}` : message]
    .filter(Boolean)
    .join(': ');
}

/** Reads one byte past the limit at most, which is enough for the reader to refuse the file. */
async function load(path: string): Promise<SheetFile> {
  try {
    const chunks = (await createReadStream(path, { end: SHEET_LIMITS.bytes }).toArray()) as Buffer[];
    return { name: path, bytes: Buffer.concat(chunks) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw new Refusal(`Cannot read ${path}: ${causes[code ?? ''] ?? message}.`);
  }
}

function optionsFrom({ best, newest, encoding, sides, defaultRole, ...pairs }: ConvertFlags): ConvertOptions {
  const {
    rosterColumn = [],
    rosterSheet = [],
    column = [],
    sheet = [],
    label = [],
    status = [],
    role = [],
    name = [],
    need = [],
    priority = [],
    trait = [],
  } = pairs;
  const roles = [...GIVEN_ROLES, 'ignore'] as const;
  return {
    best,
    newest,
    encoding,
    sideWords: sides,
    columns: column.map(([header, use]) => ({
      header,
      use: /^\d/.test(use) ? placeFrom(use, '--column') : oneOf(COLUMN_USES, use, '--column'),
    })),
    sheets: sheet.map(([name, use]) => ({ sheet: name, use: oneOf(SHEET_USES, use, '--sheet') })),
    labels: label.map(([text, place]) => ({ text, place: place ? placeFrom(place, '--label') : null })),
    names: name.map(([text, id]) => ({ text, id: id || null })),
    traits: trait.map(([text, of]) => ({ text, of: oneOf(TRAIT_KINDS, of, '--trait') })),
    skillNeeds: pairs.skillsAsNeeds ? 'all' : need.map(([project, skill]) => ({ project, skill })),
    roster: {
      defaultRole,
      priorities: priority.map(([text, level]) => ({
        text,
        priority: oneOf(PRIORITIES, level, '--priority'),
      })),
      sheets: rosterSheet.map(([name, use]) => ({
        sheet: name,
        use: oneOf(['read', 'ignore'], use, '--roster-sheet'),
      })),
      statuses: status.map(([text, state]) => ({
        text,
        active: oneOf(['active', 'inactive'], state, '--status') === 'active',
      })),
      columns: rosterColumn.map(([header, use]) => ({
        header,
        use: oneOf(ROSTER_USES, use, '--roster-column'),
      })),
      roles: role.map(([text, meant]) => ({ text, role: oneOf(roles, meant, '--role') })),
    },
  };
}

function placeFrom(given: string, flag: string): number {
  if (/^[1-9]\d{0,3}$/.test(given)) return Number(given);
  throw new Refusal(`A place after the = of ${flag} is a whole number from 1; not "${given}".`);
}

function oneOf<const Value extends string>(allowed: readonly Value[], given: string, flag: string): Value {
  const value = allowed.find((candidate) => candidate.toLowerCase() === given.toLowerCase());
  if (!value) throw new Refusal(`After the = of ${flag} comes one of ${allowed.join(', ')}; not "${given}".`);
  return value;
}
