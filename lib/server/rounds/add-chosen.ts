import { requireAccess, type Actor, type Role } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { addChosenOp } from '@/lib/domain/api/participants';
import { requireState } from '@/lib/domain/round-state';
import { siftChosen } from '@/lib/domain/sift-chosen';
import type { Side } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { addParticipants } from './add-participants';
import { lockRoster } from './follow-roster';
import { lockRound } from './lock-round';
import { mailRoundNotice } from './round-notices';

/** Adds those who can join, each on the side that their roles give, and says why the others cannot. */
export function addChosen(actor: Actor, input: InputOf<typeof addChosenOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, agentIds, withBothRoles } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    requireState(round, ['draft', 'open'], 'change who takes part');

    const [where, select] = [{ id: { in: agentIds } }, { id: true, name: true, active: true }];
    const people = await tx.person.findMany({ where, select: { ...select, roles: true } });
    const projects = await tx.project.findMany({ where, select });
    const sidesOpenTo = (roles: Role[]): Side[] =>
      ([withBothRoles, 'engineer', 'manager'] as const).filter((side) => roles.includes(side));
    const agents = [
      ...people.map((person) => ({ ...person, sides: sidesOpenTo(person.roles) })),
      ...projects.map((project) => ({ ...project, sides: ['project'] as Side[] })),
    ];
    const parts = await tx.participant.findMany({
      where: { roundId },
      select: { agentId: true, side: true, withdrawnAt: true },
    });
    const partOf = new Map(parts.map((part) => [part.agentId, part]));
    const { taken, outcome } = siftChosen(agentIds, agents, ({ id, active, sides }) => {
      const part = partOf.get(id);
      if (!active) return 'inactive';
      if (part && !part.withdrawnAt) return 'already-in';
      if (sides.length === 0) return 'no-side';
    });

    const joiners = taken.map(({ id, sides }) => ({
      agentId: id,
      side: sides.find((side) => side === partOf.get(id)?.side) ?? sides[0],
    }));
    if (joiners.length === 0) return outcome;
    const newcomers = await addParticipants(tx, roundId, joiners, now);
    if (round.state === 'open') await mailRoundNotice(tx, round, 'opened', newcomers, now);
    const details = { added: joiners.length, removed: 0 };
    await recordAudit(tx, actor, 'round.participants-changed', { roundId, details }, now);
    return outcome;
  });
}
