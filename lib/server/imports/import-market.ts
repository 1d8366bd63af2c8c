import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { createPersonOp } from '@/lib/domain/api/people';
import { createProjectOp } from '@/lib/domain/api/projects';
import { newId } from '@/lib/domain/ids';
import { NEW_ROUND_AIMS } from '@/lib/domain/rules/aims';
import { DEFAULT_SETTINGS, MARKET_FORMAT, type Market, type Side } from '@/lib/matching/market/types';
import { castMarket, readMarketFile, withIds, type Cast } from '@/lib/sheets/market-file';
import { changedParts } from '@/lib/sheets/preferences/changed-parts';
import { fewOfEachSide, preferencesInWords } from '@/lib/sheets/preferences/in-words';
import { ProblemLog } from '@/lib/sheets/problems';
import type { RosterPerson } from '@/lib/sheets/roster/plan-roster';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { addParticipants } from '../rounds/add-participants';
import { lockRoster } from '../rounds/follow-roster';
import { ruleRow } from '../rules/change-rules';
import { rulesOfMarket } from './market-rules';
import { storeImportedAnswers } from './store-answers';
import { storedRoster } from './stored-roster';
import { tagGroups } from './tag-groups';
import { checkFields, fileOf, requireAsPreviewed, verdictOn } from './verdict';

type MarketInput = InputOf<typeof previewMarketOp>;

/** A round's limit on vetoes can be set no higher. */
const MOST_VETOES = 100;
const USUAL_VETOES = 3;
const NO_MARKET: Market = { format: MARKET_FORMAT, engineers: [], managers: [], projects: [] };

const hasAnswered = ({ agent }: Cast) => changedParts({}, agent).length > 0;

export async function previewMarket(actor: Actor, input: MarketInput) {
  requireAccess(actor, 'admin');
  const { cast, rules, tagOf, verdict } = await planMarket(db(), input);
  const { sideNames } = await readOrganisation();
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
      lines: preferencesInWords(agent, side, (id) => nameOf.get(id) ?? id, sideNames),
    })),
  };
}

export function importMarket(actor: Actor, input: InputOf<typeof importMarketOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const { market, cast, lacksRole, rules, gained, verdict } = await planMarket(tx, input);
    requireAsPreviewed(verdict, input.fingerprint);
    const ids = new Map(
      cast.map(({ agent, side, match }) => [
        agent.id,
        match?.id ?? newId(side === 'project' ? side : 'person'),
      ]),
    );
    const idOf = (fileId: string) => ids.get(fileId) ?? fileId;
    await addToRoster(tx, cast, lacksRole, idOf, now);
    const tagged = JSON.stringify([...gained].map(([id, tags]) => ({ id: idOf(id), tags })));
    await tx.$executeRaw`
      UPDATE "Person" p SET tags = p.tags || n.tags
      FROM jsonb_to_recordset(${tagged}::jsonb) n(id text, tags text[]) WHERE p.id = n.id`;

    const roundId = newId('round');
    const mostVetoes = Math.max(USUAL_VETOES, ...cast.map(({ agent }) => agent.vetoes?.length ?? 0));
    await tx.round.create({
      data: {
        id: roundId,
        name: input.name,
        timeZone: (await readOrganisation(tx)).timeZone,
        settings: { ...DEFAULT_SETTINGS, ...market?.settings, fairness: undefined },
        aims: { ...NEW_ROUND_AIMS, fairness: market?.settings?.fairness ?? 0 },
        maxVetoes: Math.min(MOST_VETOES, mostVetoes),
        createdAt: now,
      },
    });
    const seatsOnRoster = new Map((await tx.project.findMany()).map(({ id, seats }) => [id, seats]));
    const joiners = cast.map(({ agent: { id, seats = 1 }, side }) => ({
      agentId: idOf(id),
      side,
      seats: seats === seatsOnRoster.get(idOf(id)) ? undefined : seats,
    }));
    await addParticipants(tx, roundId, joiners, now);
    const answers = cast
      .filter(hasAnswered)
      .map(({ agent }) => ({ agentId: idOf(agent.id), preferences: withIds(agent, idOf) }));
    await storeImportedAnswers(tx, roundId, answers, now);
    await tx.rule.createMany({
      data: rules.map((terms) =>
        ruleRow(
          roundId,
          { ...terms, agentIds: terms.agentIds.map(idOf) },
          'From the imported market file',
          now,
        ),
      ),
    });
    const details = {
      participants: cast.length,
      added: cast.filter(({ match }) => !match).length,
      givenRoles: lacksRole.length,
      ...(gained.size > 0 && { givenTags: gained.size }),
    };
    await recordAudit(tx, actor, 'market.imported', { roundId, details }, now);
    return { roundId };
  });
}

async function planMarket(tx: Transaction, { file, allNew }: MarketInput) {
  const log = new ProblemLog();
  const market = readMarketFile(fileOf(file), log);
  const roster = await storedRoster(tx);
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
  const { sideNames } = await readOrganisation(tx);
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

async function addToRoster(
  tx: Transaction,
  cast: Cast[],
  lacksRole: Cast[],
  idOf: (id: string) => string,
  now: Date,
) {
  const newcomersOn = (side: Side) => cast.filter((one) => one.side === side && !one.match);
  const rowOf = ({ agent, name, freeId }: Cast) => ({
    id: idOf(agent.id),
    name,
    externalId: freeId,
    skills: [],
    createdAt: now,
  });
  for (const side of ['engineer', 'manager'] as const) {
    await tx.person.createMany({ data: newcomersOn(side).map((one) => ({ ...rowOf(one), roles: [side] })) });
    const ids = lacksRole.filter((one) => one.side === side).map(({ agent }) => idOf(agent.id));
    await tx.person.updateMany({ where: { id: { in: ids } }, data: { roles: { push: side } } });
  }
  await tx.project.createMany({
    data: newcomersOn('project').map((one) => ({ ...rowOf(one), seats: one.agent.seats })),
  });
}
