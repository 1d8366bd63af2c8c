import { firstFew, isRecord, quote } from './json-values';
import { MarketError } from './market-error';
import { parsePreferences, type ParseContext } from './parse-preferences';
import { parseRules } from './parse-rules';
import { RULE_NAMES } from './rules';
import { parseSettings } from './settings';
import { LIST_OF_SIDE, SIDES } from './sides';
import { DEFAULT_SETTINGS, LISTS_OF, MARKET_FORMAT, MAX_AGENTS } from './types';
import type { Market, ProjectAgent, Side } from './types';

const MARKET_FIELDS = ['format', 'name', 'settings', 'engineers', 'managers', 'projects', ...RULE_NAMES];
const SETTING_FIELDS = [...Object.keys(DEFAULT_SETTINGS), 'fairness'];
const ENTRY_FIELDS = { quotas: ['project', 'group', 'min', 'max'], bonuses: ['when', 'add'] };
const AGENT_FIELDS = ['id', 'name', 'description', 'gamma', 'combinations', 'vetoes'];

/** Validates parsed JSON and returns a clean copy. Throws a MarketError for what cannot be used. */
export function parseMarket(input: unknown): { market: Market; warnings: string[] } {
  if (!isRecord(input)) throw new MarketError(`A market must be a JSON object, not ${quote(input)}.`);
  if (input.format !== MARKET_FORMAT) {
    throw new MarketError(
      `A market's "format" must be "${MARKET_FORMAT}", but this has ${quote(input.format)}.`,
    );
  }
  const context: ParseContext = { sideOf: collectIds(input), warnings: [], emptyLists: [] };
  const unknownFields = new Set<string>();
  const noteUnknownFields = (record: object, known: string[], place: string) => {
    for (const field of Object.keys(record)) {
      if (!known.includes(field)) unknownFields.add(`${quote(field)} in ${place}`);
    }
  };
  const parseSide = (side: Side) => {
    const known = [...AGENT_FIELDS, ...LISTS_OF[side], ...(side === 'project' ? ['seats'] : [])];
    return (input[LIST_OF_SIDE[side]] as Record<string, unknown>[]).map((entry) => {
      noteUnknownFields(entry, known, String(entry.id));
      return parseAgent(entry, side, context);
    });
  };

  noteUnknownFields(input, MARKET_FIELDS, 'the market');
  if (isRecord(input.settings)) noteUnknownFields(input.settings, SETTING_FIELDS, 'the settings');
  const market: Market = {
    format: MARKET_FORMAT,
    ...(input.settings != null && { settings: parseSettings(input.settings) }),
    engineers: parseSide('engineer'),
    managers: parseSide('manager'),
    projects: parseSide('project'),
    ...parseRules(input, context.sideOf),
  };
  for (const [name, known] of Object.entries(ENTRY_FIELDS)) {
    for (const entry of (input[name] ?? []) as object[]) noteUnknownFields(entry, known, `"${name}"`);
  }

  const { warnings, emptyLists } = context;
  if (emptyLists.length > 0) warnings.push(`An empty list ranks everyone alike: ${firstFew(emptyLists)}.`);
  if (unknownFields.size > 0) warnings.push(`Unknown fields are ignored: ${firstFew([...unknownFields])}.`);
  return { market, warnings };
}

function collectIds(input: Record<string, unknown>): Map<string, Side> {
  const sideOf = new Map<string, Side>();
  for (const side of SIDES) {
    const name = LIST_OF_SIDE[side];
    const agents = input[name];
    if (!Array.isArray(agents))
      throw new MarketError(`A market needs "${name}", an array of objects with ids.`);
    if (sideOf.size + agents.length > MAX_AGENTS) {
      throw new MarketError(
        `This market is past the limit of ${MAX_AGENTS.toLocaleString('en')} agents (engineers, managers and projects together).`,
      );
    }
    agents.forEach((agent: unknown, position) => {
      if (!isRecord(agent) || typeof agent.id !== 'string' || agent.id === '') {
        throw new MarketError(
          `Entry ${position + 1} of "${name}" needs an "id" that is text: ${quote(agent)}.`,
        );
      }
      if (sideOf.has(agent.id)) {
        throw new MarketError(`The id ${agent.id} is used twice. Ids must be unique across the three sides.`);
      }
      sideOf.set(agent.id, side);
    });
  }
  return sideOf;
}

function parseAgent(input: Record<string, unknown>, side: Side, context: ParseContext): ProjectAgent {
  const id = input.id as string;
  const agent: ProjectAgent = { id };
  if (input.name != null) {
    if (typeof input.name !== 'string')
      throw new MarketError(`${id}'s name must be text, not ${quote(input.name)}.`);
    agent.name = input.name;
  }
  if (side === 'project' && input.seats != null) {
    if (typeof input.seats !== 'number' || !Number.isSafeInteger(input.seats) || input.seats < 1) {
      throw new MarketError(`${id}'s seats must be a whole number, 1 or more, not ${quote(input.seats)}.`);
    }
    agent.seats = input.seats;
  }
  return { ...agent, ...parsePreferences(id, side, input, context) };
}
