/** All of a market's import that needs no database, so that it can run on a thread. */
import type { previewMarketOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { createPersonOp } from '@/lib/domain/api/people';
import { createProjectOp } from '@/lib/domain/api/projects';
import { newId } from '@/lib/domain/ids';
import type { SideNames } from '@/lib/domain/side-names';
import { MARKET_FORMAT, type Market, type Side } from '@/lib/matching/market/types';
import { castMarket, readMarketFile, withIds, type Cast } from '@/lib/sheets/market-file';
import { changedParts } from '@/lib/sheets/preferences/changed-parts';
import { fewOfEachSide, preferencesInWords } from '@/lib/sheets/preferences/in-words';
import { ProblemLog } from '@/lib/sheets/problems';
import type { Roster, RosterPerson } from '@/lib/sheets/roster/plan-roster';
import { rulesOfMarket } from './market-rules';
import { tagGroups } from './tag-groups';
import { checkFields, fileOf, verdictOn } from './verdict';

export interface MarketJob extends InputOf<typeof previewMarketOp> {
  roster: Roster;
  sideNames: SideNames;
}

const NO_MARKET: Market = { format: MARKET_FORMAT, engineers: [], managers: [], projects: [] };

const hasAnswered = ({ agent }: Cast) => changedParts({}, agent).length > 0;

export function describeMarket(job: MarketJob) {
  const { cast, rules, tagOf, verdict } = planMarket(job);
  const nameOf = new Map(cast.map(({ agent, name }) => [agent.id, name]));
  const foundOn = (side: Side) => {
    const agents = cast.filter((one) => one.side === side);
    const matched = agents.filter(({ match }) => match).length;
    return { matched, added: agents.length - matched };
  };
  const answered = cast.filter(hasAnswered);
  return {
    ...verdict,
    sides: { engineer: foundOn('engineer'), manager: foundOn('manager'), project: foundOn('project') },
    answers: answered.length,
    rules: rules.length,
    tags: [...new Set(tagOf.values())],
    examples: fewOfEachSide(answered, ({ side }) => side).map(({ agent, side, name }) => ({
      name,
      side,
      lines: preferencesInWords(agent, side, (id) => nameOf.get(id) ?? id, job.sideNames),
    })),
  };
}

export type MarketRows = ReturnType<typeof marketRows>;

/** What the import would write, under the roster's ids. */
export function marketRows(job: MarketJob) {
  const { market, cast, lacksRole, rules, gained, verdict } = planMarket(job);
  const ids = new Map(
    cast.map(({ agent, side, match }) => [
      agent.id,
      match?.id ?? newId(side === 'project' ? side : 'person'),
    ]),
  );
  const idOf = (fileId: string) => ids.get(fileId) ?? fileId;
  const rowOf = ({ agent, side, name, freeId, match }: Cast) => ({
    ...{ id: idOf(agent.id), side, name, externalId: freeId },
    ...{ seats: agent.seats ?? 1, isNew: !match },
  });
  return {
    verdict,
    settings: market?.settings,
    agents: cast.map(rowOf),
    lacksRole: lacksRole.map(rowOf),
    tagged: [...gained].map(([id, tags]) => ({ id: idOf(id), tags })),
    mostVetoes: Math.max(0, ...cast.map(({ agent }) => agent.vetoes?.length ?? 0)),
    answers: cast
      .filter(hasAnswered)
      .map(({ agent }) => ({ agentId: idOf(agent.id), preferences: withIds(agent, idOf) })),
    rules: rules.map((terms) => ({ ...terms, agentIds: terms.agentIds.map(idOf) })),
  };
}

function planMarket({ file, allNew, roster, sideNames }: MarketJob) {
  const log = new ProblemLog();
  const market = readMarketFile(fileOf(file), log);
  const cast = market ? castMarket(market, roster, allNew, log) : [];
  for (const { agent, side, name, freeId, match } of cast) {
    const values = { name, externalId: freeId, seats: agent.seats ?? 1 };
    const schema = side === 'project' ? createProjectOp.input : createPersonOp.input;
    checkFields(schema, values, match ? ['seats'] : Object.keys(values), {}, log);
  }
  const rolesOf = new Map(roster.people.map(({ id, roles }) => [id, roles]));
  const lacksRole = cast.filter(
    ({ side, match }) => match && side !== 'project' && !rolesOf.get(match.id)?.includes(side),
  );
  const ruling = planRules(market ?? NO_MARKET, cast, roster.people, log);
  for (const { name, side } of lacksRole)
    log.warn({}, `${name} also gets the role of ${sideNames[side].singular}.`);
  return {
    market,
    cast,
    lacksRole,
    ...ruling,
    verdict: verdictOn(log, [
      ...cast,
      lacksRole.length,
      market?.settings ?? {},
      ruling.rules,
      [...ruling.gained],
    ]),
  };
}

function planRules(market: Market, cast: Cast[], people: RosterPerson[], log: ProblemLog) {
  const byId = new Map(people.map((person) => [person.id, person]));
  const stored = new Map(cast.map(({ agent, match }) => [agent.id, match && byId.get(match.id)]));
  const tags = new Map(market.engineers.map(({ id }) => [id, stored.get(id)?.tags ?? []]));
  const { tagOf, gained } = tagGroups(
    market.groups ?? {},
    tags,
    people.flatMap((person) => person.tags),
  );
  const { rules, leftOut } = rulesOfMarket(market, tagOf, (id) => Boolean(stored.get(id)?.maxProjects));
  const untagged = Object.keys(market.groups ?? {}).length - tagOf.size;
  if (untagged > 0) leftOut.set('groups', untagged);
  if (leftOut.size > 0) {
    const entries = [...leftOut].map(([name, count]) => `${count} of "${name}"`).join(', ');
    const advice = 'To solve with them, use "tercet solve".';
    log.warn(
      {},
      `A round cannot hold these entries of the file, so they are left out: ${entries}. ${advice}`,
    );
  }
  return { rules, tagOf, gained };
}
