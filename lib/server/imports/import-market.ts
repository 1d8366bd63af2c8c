import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { createPersonOp } from '@/lib/domain/api/people';
import { createProjectOp } from '@/lib/domain/api/projects';
import { newId } from '@/lib/domain/ids';
import { teamRulesIn } from '@/lib/matching/market/rules';
import { DEFAULT_SETTINGS, type Market, type Side } from '@/lib/matching/market/types';
import { castMarket, readMarketFile, withIds, type Cast } from '@/lib/sheets/market-file';
import { changedParts } from '@/lib/sheets/preferences/changed-parts';
import { fewOfEachSide, preferencesInWords } from '@/lib/sheets/preferences/in-words';
import { ProblemLog } from '@/lib/sheets/problems';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { addParticipants } from '../rounds/add-participants';
import { lockRoster } from '../rounds/follow-roster';
import { storeImportedAnswers } from './store-answers';
import { storedRoster } from './stored-roster';
import { checkFields, fileOf, requireAsPreviewed, verdictOn } from './verdict';

type MarketInput = InputOf<typeof previewMarketOp>;

/** A round's limit on vetoes can be set no higher. */
const MOST_VETOES = 100;
const USUAL_VETOES = 3;

const hasAnswered = ({ agent }: Cast) => changedParts({}, agent).length > 0;

export async function previewMarket(actor: Actor, input: MarketInput) {
  requireAccess(actor, 'admin');
  const { market, cast, verdict } = await planMarket(db(), input);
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
    rules: rulesOf(market).length,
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
    const { market, cast, lacksRole, verdict } = await planMarket(tx, input);
    requireAsPreviewed(verdict, input.fingerprint);
    const ids = new Map(
      cast.map(({ agent, side, match }) => [
        agent.id,
        match?.id ?? newId(side === 'project' ? side : 'person'),
      ]),
    );
    const idOf = (fileId: string) => ids.get(fileId) ?? fileId;
    await addToRoster(tx, cast, lacksRole, idOf, now);

    const roundId = newId('round');
    const mostVetoes = Math.max(USUAL_VETOES, ...cast.map(({ agent }) => agent.vetoes?.length ?? 0));
    await tx.round.create({
      data: {
        id: roundId,
        name: input.name,
        timeZone: (await readOrganisation(tx)).timeZone,
        settings: { ...DEFAULT_SETTINGS, ...market?.settings, fairness: undefined },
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
      data: rulesOf(market).map(({ kind, agentIds }) => ({
        id: newId('rule'),
        roundId,
        kind,
        agentIds: agentIds.map(idOf),
        reason: 'From the imported market file',
        createdAt: now,
      })),
    });
    const details = {
      participants: cast.length,
      added: cast.filter(({ match }) => !match).length,
      givenRoles: lacksRole.length,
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
  const leftOut = market ? teamRulesIn(market) : [];
  if (leftOut.length > 0) {
    const advice = 'To solve with them, use "tercet solve".';
    log.warn(
      {},
      `A round cannot hold these rules of the file, so they are left out: ${leftOut.join(', ')}. ${advice}`,
    );
  }
  const { sideNames } = await readOrganisation(tx);
  for (const { name, side } of lacksRole)
    log.warn({}, `${name} also gets the role of ${sideNames[side].singular}.`);
  return {
    market,
    cast,
    lacksRole,
    verdict: verdictOn(log, [...cast, lacksRole.length, market?.settings ?? {}, rulesOf(market)]),
  };
}

function rulesOf(market: Market | undefined) {
  return [
    ...(market?.pins ?? []).map((agentIds) => ({ kind: 'pin' as const, agentIds })),
    ...(market?.forbids ?? []).map((agentIds) => ({ kind: 'forbid' as const, agentIds })),
  ];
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
