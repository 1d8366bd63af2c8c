import { saysNothing } from '@/lib/domain/answer-contents';
import type { Preferences } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Amendment } from '../generated/client';
import { agentNames } from '../runs/agent-names';
import { answersIn, statusOf, type Answers } from './read-participants';

/**
 * For each project whose present owner has not answered: the former owner's answer that counts,
 * or else the latest one, which HR could let count.
 */
export async function formerAnswersIn(tx: Transaction, roundId: string, alreadyRead?: Answers) {
  const rows = await tx.formerOwner.findMany({
    where: { roundId, preferences: { not: {} } },
    omit: { privateNote: true },
    orderBy: [{ counts: 'asc' }, { until: 'asc' }, { ownerId: 'asc' }],
  });
  const answers = rows.length > 0 ? (alreadyRead ?? (await answersIn(tx, roundId))) : undefined;
  return new Map(
    rows
      .map((row) => ({ ...row, preferences: fromJson<Preferences>(row.preferences) }))
      .filter(
        ({ agentId, preferences }) =>
          !saysNothing(preferences) && statusOf(answers?.get(agentId)) === 'silent',
      )
      .map((row) => [row.agentId, row]),
  );
}

/** What a seal would hold: everyone's own answer, or one that stands in for it. */
export async function countedAnswersIn(tx: Transaction, roundId: string, alreadyRead?: Answers) {
  const own = alreadyRead ?? (await answersIn(tx, roundId));
  const standIns = [...(await formerAnswersIn(tx, roundId, own))].filter(([, { counts }]) => counts);
  return new Map<string, { preferences: Preferences }>([...own, ...standIns]);
}

/** As HR is told of them. The name is null for an answer that was imported while the project had no owner. */
export async function describeFormerAnswers(tx: Transaction, roundId: string, alreadyRead?: Answers) {
  const rows = [...(await formerAnswersIn(tx, roundId, alreadyRead)).values()];
  const { named } = await agentNames(
    tx,
    rows.map(({ ownerId }) => ownerId),
  );
  return new Map(
    rows.map(({ agentId, ownerId, counts }) => [
      agentId,
      { ownerName: ownerId === agentId ? null : named(ownerId).name, counts },
    ]),
  );
}

/** Who gave the sealed answer of a project that joins. An amendment that does not say is taken to hold nobody's own. */
export const giverOf = ({ answeredBy }: Pick<Amendment, 'answeredBy'>, projectId: string) =>
  fromJson<Record<string, string>>(answeredBy)[projectId] ?? projectId;

/** The projects whose counted answer is a former owner's, each with that owner. */
export async function standInsIn(tx: Transaction, roundId: string): Promise<Map<string, string>> {
  const rows = [...(await formerAnswersIn(tx, roundId)).values()];
  return new Map(rows.filter(({ counts }) => counts).map(({ agentId, ownerId }) => [agentId, ownerId]));
}
