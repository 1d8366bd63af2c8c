import { MarketError } from '@/lib/matching/market/market-error';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { agentsOf, LIST_OF_SIDE, SIDES } from '@/lib/matching/market/sides';
import type { Market, PreferenceList, Preferences, ProjectAgent, Side } from '@/lib/matching/market/types';
import { decodeText } from './files/decode-text';
import type { SheetFile } from './files/read-tables';
import { tidy } from './files/table';
import { SHEET_LIMITS, tooManyBytes } from './limits';
import { Directory, labelOf, type Member } from './names/directory';
import { quote, UnreadableFile, type ProblemLog } from './problems';
import type { Roster } from './roster/plan-roster';

export function readMarketFile({ name: file, bytes }: SheetFile, log: ProblemLog): Market | undefined {
  try {
    if (bytes.length > SHEET_LIMITS.bytes) throw new UnreadableFile(tooManyBytes());
    const { text, doubt } = decodeText(Buffer.from(bytes));
    const { market, warnings } = parseMarket(JSON.parse(text));
    for (const warning of doubt ? [doubt, ...warnings] : warnings) log.warn({ file }, warning);
    return market;
  } catch (error) {
    if (error instanceof SyntaxError)
      log.error({ file }, `A market file is JSON, and this is not (${error.message}).`);
    else if (error instanceof MarketError || error instanceof UnreadableFile)
      log.error({ file }, error.message);
    else throw error;
    return undefined;
  }
}

/** An agent of a market file, and who that is on the roster, if anyone. */
export interface Cast {
  agent: ProjectAgent;
  side: Side;
  name: string;
  match?: Member;
  /** The file's id, unless someone on the roster has it. */
  freeId: string | null;
}

/** Finds a market's agents on the roster by id, or else by name. With `allNew`, it finds nobody. */
export function castMarket(market: Market, roster: Roster, allNew: boolean, log: ProblemLog): Cast[] {
  const [people, projects] = [new Directory(roster.people), new Directory(roster.projects)];
  const inactive = new Set(
    [...roster.people, ...roster.projects].filter(({ active }) => !active).map(({ id }) => id),
  );
  const claimed = new Set<Member>();
  const orAddAll = 'Correct the file, or add everyone in it as new.';
  return SIDES.flatMap((side) =>
    agentsOf(market, side).map((agent): Cast => {
      const directory = side === 'project' ? projects : people;
      const given = tidy(agent.name ?? '').replace(/\s+/g, ' ');
      const byId = directory.findAs('id', agent.id);
      const byName = given ? directory.findAs('name', given) : [];
      const cast = { agent, side, name: given || agent.id, freeId: byId.length > 0 ? null : agent.id };
      // `tercet convert` writes the address of someone who has no id.
      const matches = allNew
        ? []
        : ([byId, directory.findAs('email', agent.id), byName].find((found) => found.length > 0) ?? []);
      const [match] = matches;
      if (!match) return cast;

      const who = given ? `${quote(given)} (${agent.id})` : quote(agent.id);
      if (matches.length > 1)
        log.error({}, `${who} could be ${matches.slice(0, 5).map(labelOf).join(' or ')}. ${orAddAll}`);
      else if (given && !byName.includes(match))
        log.error({}, `${who} has the id of ${labelOf(match)}. ${orAddAll}`);
      else if (claimed.has(match))
        log.error({}, `${who} is the second in this file to match ${labelOf(match)}. ${orAddAll}`);
      else if (inactive.has(match.id))
        log.error(
          {},
          `${labelOf(match)} is not active. Reactivate them, or add everyone in the file as new.`,
        );
      else if (matches === byName && match.externalId)
        log.warn({}, `${who} is taken for ${labelOf(match)}, whose id is ${match.externalId}.`);
      claimed.add(match);
      return { ...cast, name: match.name, match };
    }),
  );
}

/** An agent's preferences, with other ids for the candidates. */
export function withIds(agent: Preferences, idOf: (id: string) => string): Preferences {
  const pair = ([one, other]: [string, string]): [string, string] => [idOf(one), idOf(other)];
  const renamed = (list: PreferenceList): PreferenceList =>
    Array.isArray(list)
      ? list.map((tier) => (Array.isArray(tier) ? tier.map(idOf) : idOf(tier)))
      : Object.fromEntries(Object.entries(list).map(([id, score]) => [idOf(id), score]));
  const preferences: Preferences = {};
  for (const name of Object.values(LIST_OF_SIDE)) {
    const list = agent[name];
    if (list) preferences[name] = renamed(list);
  }
  if (agent.gamma !== undefined) preferences.gamma = agent.gamma;
  if (agent.combinations)
    preferences.combinations = agent.combinations.map((entry) => ({ ...entry, with: pair(entry.with) }));
  if (agent.vetoes)
    preferences.vetoes = agent.vetoes.map((veto) => (Array.isArray(veto) ? pair(veto) : idOf(veto)));
  return preferences;
}
