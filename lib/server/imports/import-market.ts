import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { newId } from '@/lib/domain/ids';
import { NEW_ROUND_AIMS } from '@/lib/domain/rules/aims';
import { DEFAULT_SETTINGS } from '@/lib/matching/market/types';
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
      const data = batch.map((terms) => ruleRow(roundId, terms, 'From the imported market file', now));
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

async function addToRoster(tx: Transaction, { agents, lacksRole, tagged }: MarketRows, now: Date) {
  const newcomers = agents.filter(({ isNew }) => isNew);
  const rowOf = ({ id, name, externalId }: MarketRows['agents'][number]) => ({
    ...{ id, name, externalId },
    ...{ skills: [], createdAt: now },
  });
  for (const side of ['engineer', 'manager'] as const) {
    for (const batch of inBatches(newcomers.filter((one) => one.side === side)))
      await tx.person.createMany({ data: batch.map((one) => ({ ...rowOf(one), roles: [side] })) });
    const ids = lacksRole.filter((one) => one.side === side).map(({ id }) => id);
    await tx.person.updateMany({ where: { id: { in: ids } }, data: { roles: { push: side } } });
  }
  for (const batch of inBatches(newcomers.filter(({ side }) => side === 'project')))
    await tx.project.createMany({ data: batch.map((one) => ({ ...rowOf(one), seats: one.seats })) });
  await tx.$executeRaw`
    UPDATE "Person" p SET tags = p.tags || n.tags
    FROM jsonb_to_recordset(${JSON.stringify(tagged)}::jsonb) n(id text, tags text[]) WHERE p.id = n.id`;
}
