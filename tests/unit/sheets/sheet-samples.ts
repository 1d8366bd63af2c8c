import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { convertToMarket } from '@/lib/sheets/convert';
import { readTables } from '@/lib/sheets/files/read-tables';
import { describePlace, ProblemLog } from '@/lib/sheets/problems';
import { planRoster } from '@/lib/sheets/roster/plan-roster';
import { readRoster } from '@/lib/sheets/roster/read-roster';

export const samplePath = (name) => `${import.meta.dirname}/../../fixtures/sheets/${name}`;
export const sample = (name) => readFileSync(samplePath(name));
export const ROSTER = sample('roster.csv').toString();
export const EXPECTED = JSON.parse(sample('expected.json').toString());

/** What each agent of a market said, leaving out those who said nothing. */
export function answersIn(market) {
  const agents = [...market.engineers, ...market.managers, ...market.projects];
  const entries = agents.map(({ id, name, seats, ...preferences }) => [id, preferences]);
  return Object.fromEntries(entries.filter(([, preferences]) => Object.keys(preferences).length > 0));
}

export async function convert(contents, { roster = ROSTER, rosterOptions, ...options } = {}) {
  const log = new ProblemLog();
  const files = [contents].flat().map((content) => ({ name: 'file', bytes: Buffer.from(content) }));
  const rosterFile = { name: 'roster', bytes: Buffer.from(roster) };
  const { market, tables } = await convertToMarket(rosterFile, files, log, {
    ...options,
    roster: rosterOptions,
  });
  const said = (severity) =>
    log.problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => `${describePlace(problem)}: ${problem.message}`)
      .join('\n');
  return {
    market,
    tables,
    lists: market && answersIn(market),
    errors: said('error'),
    warnings: said('warning'),
    log,
  };
}

/** What a roster file does to the roster `current`. */
export async function plan(content, current = { people: [], projects: [] }, options = {}) {
  const log = new ProblemLog();
  const { entries } = readRoster(
    await readTables({ name: 'f', bytes: Buffer.from(content) }, log),
    log,
    options,
  );
  const planned = planRoster(entries, current, log, { ...options, newId: ({ name }) => `new ${name}` });
  const after = {
    people: planned.people.map((row) => row.after),
    projects: planned.projects.map((row) => row.after),
  };
  return {
    ...planned,
    after,
    refused: log.refused,
    questions: log.problems.flatMap(({ question }) => question ?? []),
    said: log.problems.map(({ message }) => message).join('\n'),
  };
}

/** A workbook from the XML inside each sheet's sheetData, or from rows of text. `merges` are on every sheet. */
export function workbook(sheets, { hidden = [], merges = [] } = {}) {
  const names = Object.keys(sheets);
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rowsXml = (rows) =>
    Array.isArray(rows)
      ? rows
          .map(
            (row) => `<row>${row.map((text) => (text.startsWith('<') ? text : cell(text))).join('')}</row>`,
          )
          .join('')
      : rows;
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${relation}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${relation}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
