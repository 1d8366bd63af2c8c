import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { Career } from '@/lib/domain/api/careers';
import { found } from '@/lib/domain/app-error';
import { amongPresent } from '@/lib/domain/rules/clauses';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import type { Rule } from '../generated/client';
import { readOrganisation } from '../organisation/read-organisation';
import { personViews, withAccount } from '../people/person-view';
import { PROJECT_VIEW, withNeeds } from '../projects/project-view';
import { readStanding, termsOf } from '../rules/read-clauses';
import { inOwnWords } from '../runs/own-words';
import { readPlacements } from './read-placements';

export async function viewPerson(actor: Actor, { personId }: { personId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const row = found(
    await db().person.findUnique({ where: { id: personId }, include: withAccount(now) }),
    'person',
  );
  const [person] = await personViews(db(), [row]);
  const owns = await db().project.findMany({
    where: { ownerId: personId },
    select: { id: true, name: true, active: true },
    orderBy: { name: 'asc' },
  });
  // The organisation's number of projects to lead holds for a manager with none of their own.
  const followsDefault = person.roles.includes('manager') && person.maxProjects === null;
  return { person, owns, ...(await viewCareer(actor, { ...person, followsDefault }, now)) };
}

export async function viewProject(actor: Actor, { projectId }: { projectId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const row = found(
    await db().project.findUnique({ where: { id: projectId }, select: PROJECT_VIEW }),
    'project',
  );
  const ownerHasLeft =
    row.owner !== null && (await db().person.count({ where: { id: row.owner.id, active: false } })) > 0;
  return { project: withNeeds(row), ownerHasLeft, ...(await viewCareer(actor, row, now)) };
}

/** Audited once for each round whose scores it shows. */
async function viewCareer(
  actor: Actor,
  { id: agentId, name, followsDefault }: { id: string; name: string; followsDefault?: boolean },
  now: Date,
): Promise<Career> {
  const [parts, rules, placements, standing, { sideNames: sides }] = await Promise.all([
    // By the indexed columns, of which a person's id is also on the rows of the projects that they own.
    db().participant.findMany({
      where: { agentId, OR: [{ personId: agentId }, { projectId: agentId }] },
      select: {
        side: true,
        withdrawnAt: true,
        round: { select: { id: true, name: true, state: true, archivedAt: true } },
      },
      orderBy: [{ round: { closedAt: { sort: 'desc', nulls: 'first' } } }, { round: { createdAt: 'desc' } }],
    }),
    db().rule.findMany({
      where: { agentIds: { has: agentId } },
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
    }),
    readPlacements(agentId),
    readStanding(db(), (id) => id === agentId, [agentId]),
    readOrganisation(),
  ]);
  const rounds = [];
  for (const { round, side, withdrawnAt } of parts) {
    const inRound = ({ roundId }: { roundId: string }) => roundId === round.id;
    rounds.push({
      ...{ ...round, archivedAt: round.archivedAt?.toISOString(), side, isWithdrawn: withdrawnAt !== null },
      rules: await stateRules(round.id, rules.filter(inRound)),
      placements: placements.filter(inRound),
    });
  }
  const entries = rounds
    .filter((round) => round.placements.length > 0)
    .map(({ id: roundId }) => ({ roundId, subjectId: agentId }));
  await recordAudit(db(), actor, 'placements.viewed', entries, now);
  return {
    standingNeeds: standing
      .filter(({ terms }) => terms.agentIds.length > 0 || followsDefault)
      .map(({ terms }) => sentenceOf(terms, { sides, nameOf: () => name })),
    rounds,
  };
}

async function stateRules(roundId: string, rules: Rule[]) {
  if (rules.length === 0) return [];
  const present = await db().participant.findMany({
    where: {
      roundId,
      withdrawnAt: null,
      agentId: { in: [...new Set(rules.flatMap((rule) => rule.agentIds))] },
    },
    select: { agentId: true },
  });
  const isPresent = (id: string) => present.some(({ agentId }) => agentId === id);
  return inOwnWords(db(), roundId, (words) =>
    rules.map((rule) => ({
      id: rule.id,
      sentence: sentenceOf(termsOf(rule), words),
      reason: rule.reason,
      lapsed: amongPresent(termsOf(rule), isPresent) === null,
    })),
  );
}
