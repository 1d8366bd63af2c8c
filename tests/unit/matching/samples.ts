import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Market } from '@/lib/matching/market/types';

export const samplePath = (name) => path.join(import.meta.dirname, '../../fixtures/markets', name);
const read = (name) => readFileSync(samplePath(name), 'utf8');

export const paperCompany = () => JSON.parse(read('paper-company.json'));
export const PAPER_TABLES = JSON.parse(read('paper-tables.json'));
const readLines = (name) =>
  read(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
export const SMALL_CASES = readLines('small-cases.jsonl');
/** What the release 84a6d70 gave for some of the small cases, before the blocking strength was corrected. */
export const RELEASED_RESULTS = readLines('results-of-84a6d70.jsonl');
export const RULE_CASES = readLines('rule-cases.jsonl');

export const teamsOfTriples = (triples) =>
  triples
    .map(([engineer, manager, project]) => ({ project, manager, engineers: [engineer] }))
    .sort((left, right) => left.project.localeCompare(right.project));

/** Agents may be given as bare ids. */
export function marketOf(engineers, managers, projects, rest = {}): Market {
  const agents = (side) => side.map((agent) => (typeof agent === 'string' ? { id: agent } : agent));
  return {
    format: 'tercet-market/1',
    engineers: agents(engineers),
    managers: agents(managers),
    projects: agents(projects),
    ...rest,
  };
}

export const hasOneSeatEach = (market) => market.projects.every(({ seats = 1 }) => seats === 1);

/** The same market, with every array of agents and every object's keys in the opposite order. */
export function reversed(market) {
  const flipKeys = (_key, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).reverse())
      : value;
  const copy = JSON.parse(JSON.stringify(market), flipKeys);
  for (const name of [
    'engineers',
    'managers',
    'projects',
    'pins',
    'forbids',
    'quotas',
    'required',
    'together',
    'bonuses',
  ])
    copy[name]?.reverse();
  return copy;
}
