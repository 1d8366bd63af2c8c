import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { newId } from '@/lib/domain/ids';
import { NEW_ROUND_AIMS } from '@/lib/domain/rules/aims';
import { DEFAULT_SETTINGS, type Side } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { runTask } from '../heavy-work/run-task';
import { inBatches } from '../in-batches';
import { readOrganisation } from '../organisation/read-organisation';
import { addParticipants } from '../rounds/add-participants';
import { lockRoster } from '../rounds/follow-roster';
import { ruleRow } from '../rules/change-rules';
import type { MarketJob, MarketRows } from './plan-market';
import { storeImportedAnswers } from './store-answers';
import { storedRoster } from './stored-roster';
import { requireAsPreviewed } from './verdict';

type MarketInput = InputOf<typeof previewMarketOp>;

/** A round's limit on vetoes can be set no higher. */
const MOST_VETOES = 100;
const USUAL_VETOES = 3;

async function jobOf(tx: Transaction, { file, allNew }: MarketInput): Promise<MarketJob> {
  return { file, allNew, roster: await storedRoster(tx), sideNames: (await readOrganisation(tx)).sideNames };
}

export async function previewMarket(actor: Actor, input: MarketInput) {
  requireAccess(actor, 'admin');
  return runTask('describeMarket', await jobOf(db(), input));
}

export function importMarket(actor: Actor, input: InputOf<typeof importMarketOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const rows = await runTask('marketRows', await jobOf(tx, input));
    const { verdict, settings, agents, lacksRole, tagged, mostVetoes, answers, rules } = rows;
    requireAsPreviewed(verdict, input.fingerprint);
    await addToRoster(tx, rows, now);

    const roundId = newId('round');
    await tx.round.create({
      data: {
        id: roundId,
        name: input.name,
        timeZone: (await readOrganisation(tx)).timeZone,
        settings: { ...DEFAULT_SETTINGS, ...settings, fairness: undefined },
        aims: { ...NEW_ROUND_AIMS, fairness: settings?.fairness ?? 0 },
        maxVetoes: Math.min(MOST_VETOES, Math.max(USUAL_VETOES, mostVetoes)),
        createdAt: now,
      },
    });
    const seatsOnRoster = new Map((await tx.project.findMany()).map(({ id, seats }) => [id, seats]));
    const joiners = agents.map(({ id, side, seats }) => ({
      agentId: id,
      side,
      seats: seats === seatsOnRoster.get(id) ? undefined : seats,
    }));
    await addParticipants(tx, roundId, joiners, now);
    await storeImportedAnswers(tx, roundId, answers, now);
    for (const batch of inBatches(rules)) {
      const data = batch.map((terms) => ruleRow(roundId, terms, 'From the imported file', now));
      await tx.rule.createMany({ data });
    }
    const details = {
      participants: agents.length,
      added: agents.filter(({ isNew }) => isNew).length,
      givenRoles: lacksRole.length,
      ...(tagged.length > 0 && { givenTags: tagged.length }),
    };
    await recordAudit(tx, actor, 'market.imported', { roundId, details }, now);
    return { roundId };
  });
}

/** Newcomers go as one JSON value a table, as createMany would keep the process busy for seconds. */
async function addToRoster(tx: Transaction, { agents, lacksRole, tagged }: MarketRows, now: Date) {
  const newcomers = (...sides: Side[]) =>
    JSON.stringify(
      agents
        .filter(({ isNew, side }) => isNew && sides.includes(side))
        .map((one) => ({ ...one, roles: [one.side], skills: [], createdAt: now })),
    );
  await tx.$executeRaw`
    INSERT INTO "Person" (id, name, "externalId", roles, skills, "createdAt")
    SELECT id, name, "externalId", roles, skills, "createdAt"
    FROM jsonb_populate_recordset(NULL::"Person", ${newcomers('engineer', 'manager')}::jsonb)`;
  await tx.$executeRaw`
    INSERT INTO "Project" (id, name, "externalId", seats, skills, "createdAt")
    SELECT id, name, "externalId", seats, skills, "createdAt"
    FROM jsonb_populate_recordset(NULL::"Project", ${newcomers('project')}::jsonb)`;
  for (const side of ['engineer', 'manager'] as const) {
    for (const batch of inBatches(lacksRole.filter((one) => one.side === side))) {
      const where = { id: { in: batch.map(({ id }) => id) } };
      await tx.person.updateMany({ where, data: { roles: { push: side } } });
    }
  }
  await tx.$executeRaw`
    UPDATE "Person" p SET tags = p.tags || n.tags
    FROM jsonb_to_recordset(${JSON.stringify(tagged)}::jsonb) n(id text, tags text[]) WHERE p.id = n.id`;
}
