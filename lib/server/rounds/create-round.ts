import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { DEFAULT_MIN_LIST_LENGTH, type createRoundOp } from '@/lib/domain/api/rounds';
import { newId } from '@/lib/domain/ids';
import { NEW_ROUND_AIMS } from '@/lib/domain/rules/aims';
import { requireSoundReminders, requireSoundSchedule } from '@/lib/domain/schedule';
import { SIDES } from '@/lib/domain/side-names';
import { DEFAULT_SETTINGS } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { copyRules } from '../rules/change-rules';
import { addParticipants, everyoneOn, type Joiner } from './add-participants';
import { readRound } from './round-view';

export function createRound(actor: Actor, input: InputOf<typeof createRoundOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { copyOf, copyRules: withRules, everyone, ...fields } = input;
  return transaction(async (tx) => {
    const model = copyOf ? await readRound(tx, copyOf) : undefined;
    const round = await tx.round.create({
      data: {
        id: newId('round'),
        description: model?.description,
        maxVetoes: model?.maxVetoes,
        minListLength: model ? model.minListLength : DEFAULT_MIN_LIST_LENGTH,
        aims: model?.aims ?? NEW_ROUND_AIMS,
        ...fields,
        timeZone: fields.timeZone ?? (model ?? (await readOrganisation(tx))).timeZone,
        settings: { ...DEFAULT_SETTINGS, ...model?.settings, ...fields.settings },
        createdAt: now,
      },
    });
    requireSoundSchedule(round, now);
    requireSoundReminders(round, fields.remindAt ?? [], now);
    if (copyOf) await addParticipants(tx, round.id, await stillEligible(tx, copyOf), now);
    if (everyone) await addParticipants(tx, round.id, await everyoneOn(tx, round.id, SIDES), now);
    const rules = copyOf && withRules ? await copyRules(tx, copyOf, round.id) : 0;
    await recordAudit(
      tx,
      actor,
      'round.created',
      { roundId: round.id, details: copyOf ? { copyOf, ...(rules > 0 && { rules }) } : {} },
      now,
    );
    return readRound(tx, round.id);
  });
}

async function stillEligible(tx: Transaction, roundId: string): Promise<Joiner[]> {
  const rows = await tx.participant.findMany({
    where: {
      roundId,
      withdrawnAt: null,
      OR: [
        { side: 'project', project: { active: true } },
        { side: 'engineer', person: { active: true, roles: { has: 'engineer' } } },
        { side: 'manager', person: { active: true, roles: { has: 'manager' } } },
      ],
    },
    include: { project: { select: { seats: true } } },
  });
  return rows.map(({ agentId, side, seats, hasOwnSeats, project }) => ({
    agentId,
    side,
    seats: hasOwnSeats || seats !== project?.seats ? seats : undefined,
  }));
}
