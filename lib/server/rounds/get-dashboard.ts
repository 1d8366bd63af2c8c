import { requireAccess, type Actor } from '@/lib/domain/actor';
import { countDemand } from '@/lib/domain/demand';
import { readinessOf } from '@/lib/domain/readiness';
import type { Side } from '@/lib/matching/market/types';
import { findShortLists } from '../answers/short-lists';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { supplyConcerns } from '../rules/supply-concerns';
import { buildMarket } from './build-market';
import { countedAnswersIn, describeFormerAnswers } from './former-answers';
import { listLockedOut } from './locked-out';
import { answersIn, readParticipants } from './read-participants';
import { readRound } from './round-view';

export async function getDashboard(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const round = await readRound(db(), roundId);
  const answers = await answersIn(db(), roundId);
  const [everyone, market, former, { sideNames }] = await Promise.all([
    readParticipants(db(), roundId, answers),
    buildMarket(db(), roundId, await countedAnswersIn(db(), roundId, answers)),
    describeFormerAnswers(db(), roundId, answers),
    readOrganisation(),
  ]);
  const participants = everyone
    .filter((row) => row.status !== 'withdrawn')
    .map((row) => ({ ...row, formerAnswer: former.get(row.agentId) }));
  const on = (side: Side) => participants.filter((row) => row.side === side);

  const tally = (side: Side) => ({
    total: on(side).length,
    answered: on(side).filter((row) => row.status !== 'silent').length,
    confirmed: on(side).filter((row) => row.status === 'confirmed').length,
  });
  const demandFor = (side: 'project' | 'manager') => {
    const countOf = countDemand(market.engineers, `${side}s`);
    return on(side)
      .map(({ agentId, name, seats }) => ({
        agentId,
        name,
        seats: side === 'project' ? seats : null,
        ...countOf(agentId),
      }))
      .sort((one, other) => other.firstChoice - one.firstChoice || other.topThree - one.topThree);
  };
  const demand = { projects: demandFor('project'), managers: demandFor('manager') };

  const supply = await supplyConcerns(db(), round, market);
  const lockedOut = await listLockedOut(db(), roundId, now);
  const shortIds = await findShortLists(db(), round, answers);
  const short = participants.filter((row) => shortIds.has(row.agentId));
  const hasOpened = round.openedAt !== null;

  if (hasOpened) await recordAudit(db(), actor, 'round.demand-viewed', { roundId }, now);
  return {
    answers: { engineer: tally('engineer'), manager: tally('manager'), project: tally('project') },
    shortLists: short.length,
    seats: on('project').reduce((sum, row) => sum + row.seats, 0),
    demand,
    readiness: readinessOf(
      { participants, projectDemand: demand.projects, supply, lockedOut, short, hasOpened },
      sideNames,
    ),
  };
}
