import { requireAccess, type Actor } from '@/lib/domain/actor';
import { mentionedIds } from '@/lib/domain/answer-contents';
import type { Download } from '@/lib/domain/api/operation';
import { found } from '@/lib/domain/app-error';
import type { Preferences } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, fromJson } from '../db';
import { shownScore } from '../results/own-placements';
import { agentNames } from '../runs/agent-names';

/** What others said about the person is theirs, and is left out. */
export async function exportPerson(
  actor: Actor,
  { personId }: { personId: string },
  now = new Date(),
): Promise<Download> {
  requireAccess(actor, 'admin');
  const row = await db().person.findUnique({
    where: { id: personId },
    omit: { passwordHash: true },
    include: {
      projects: { select: { id: true, name: true } },
      identities: { omit: { personId: true } },
      apiTokens: { omit: { hash: true, personId: true } },
      sessions: { omit: { hash: true, personId: true } },
      mails: { omit: { path: true, personId: true } },
      participants: { include: { answer: true, round: { select: { name: true } } } },
    },
  });
  const { participants, ...person } = found(row, 'person');
  const placements = await db().placement.findMany({
    where: { OR: [{ agentId: personId }, { ownerId: personId }] },
    include: { publication: { select: { roundId: true, version: true, state: true, publishedAt: true } } },
  });
  const results = placements.map((row) => ({ ...row, satisfaction: shownScore(row) }));
  const handedOver = await db().formerOwner.findMany({ where: { ownerId: personId } });
  const rules = await db().rule.findMany({ where: { agentIds: { has: personId } } });
  const audit = await db().auditEvent.findMany({
    where: { OR: [{ actorId: personId }, { subjectId: personId }] },
  });
  const mentioned = [
    ...participants.flatMap(({ answer }) =>
      answer ? mentionedIds(fromJson<Preferences>(answer.preferences)) : [],
    ),
    ...handedOver.flatMap(({ agentId, preferences }) => [
      agentId,
      ...mentionedIds(fromJson<Preferences>(preferences)),
    ]),
    ...results.flatMap(({ projectId }) => projectId ?? []),
    ...(person.presentProjectId ? [person.presentProjectId] : []),
  ];
  const { names } = await agentNames(db(), mentioned);
  await recordAudit(db(), actor, 'person.exported', { subjectId: personId }, now);

  const data = {
    format: 'tercet-person/1',
    exportedAt: now,
    person,
    rounds: participants,
    ...(handedOver.length > 0 && { handedOver }),
    results,
    rules,
    audit,
    names: Object.fromEntries(names),
  };
  return {
    fileName: `${personId}.json`,
    contentType: 'application/json',
    content: JSON.stringify(data, null, 2),
  };
}
