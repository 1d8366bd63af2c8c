import { partnerSides } from '@/lib/domain/answer-contents';
import { AppError } from '@/lib/domain/app-error';
import { describeShortfall, listLengths } from '@/lib/domain/list-lengths';
import { preferencesWithin } from '@/lib/domain/preferences';
import type { Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { statusOf, answersIn, type Answers } from '../rounds/read-participants';
import { answerView } from './read-answer';
import type { StoredAnswer } from './stored-answer';

/** The agents who have answered, with fewer names on a list than HR asks for. */
export async function findShortLists(
  tx: Transaction,
  { id: roundId, minListLength }: { id: string; minListLength?: number },
  alreadyRead?: Answers,
): Promise<Set<string>> {
  if (!minListLength) return new Set();
  const present = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true, side: true },
  });
  const answers = alreadyRead ?? (await answersIn(tx, roundId));
  const sides = new Map(present.map(({ agentId, side }) => [agentId, side]));
  const counts = { engineer: 0, manager: 0, project: 0 };
  for (const { side } of present) counts[side] += 1;
  const short = present.filter(({ agentId, side }) => {
    const answer = answers.get(agentId);
    if (!answer || statusOf(answer) === 'silent') return false;
    const [first, second] = partnerSides(side);
    return listLengths({
      agent: { side },
      round: { minListLength },
      preferences: preferencesWithin(answer.preferences, side, (id) => sides.get(id)),
      candidateCounts: [counts[first], counts[second]],
    }).some(({ missing }) => missing > 0);
  });
  return new Set(short.map(({ agentId }) => agentId));
}

export async function requireLongEnough(tx: Transaction, stored: StoredAnswer, now: Date): Promise<void> {
  if (stored.round.minListLength === 0) return;
  const shortfall = describeShortfall(
    await answerView(tx, stored, now),
    (await readOrganisation(tx)).sideNames,
  );
  if (shortfall) throw new AppError('invalid', shortfall);
}
