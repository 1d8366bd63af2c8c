import { mentionedIds, partnerSides, lostChoices } from '@/lib/domain/answer-contents';
import type { AgentInRound, Answer } from '@/lib/domain/api/answers';
import { toInstant } from '@/lib/domain/api/fields';
import { preferencesWithin } from '@/lib/domain/preferences';
import { takesAnswers } from '@/lib/domain/round-state';
import type { Preferences, Settings, Side } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import { distinctNames } from '../namesakes';
import { publishedCards, toldApartAs } from '../results/cards';
import { earlierBalance } from './past-balances';
import type { StoredAnswer } from './stored-answer';

/** Today's names or, beside a published result, those that it uses. */
async function namesInRound(tx: Transaction, roundId: string, ids: string[]) {
  const published = await tx.publication.findFirst({
    where: { roundId, state: 'current' },
    select: { id: true },
  });
  if (!published) return distinctNames(tx, ids);
  const cards = await publishedCards(tx, published.id, ids);
  const today = await distinctNames(
    tx,
    ids.filter((id) => !cards.has(id)),
  );
  return (id: string) => (cards.has(id) ? toldApartAs(id, cards.get(id)!) : today(id));
}

/** The preferences as they would be sealed in this round, the names in them, and who had to be left out. */
export async function fitToRound(
  tx: Transaction,
  { roundId, agentId }: AgentInRound,
  side: Side,
  stored: Preferences,
) {
  const ids = mentionedIds(stored);
  const present = await tx.participant.findMany({
    where: { roundId, agentId: { in: ids }, withdrawnAt: null },
    select: { agentId: true, side: true },
  });
  const sides = new Map(present.map((row) => [row.agentId, row.side]));
  const preferences = preferencesWithin(stored, side, (id) => sides.get(id));
  const lost = new Set(lostChoices(stored, side, (id) => sides.get(id)));
  const named = await namesInRound(tx, roundId, [agentId, ...ids]);
  const kept = mentionedIds(preferences).map(named);
  return {
    agent: named(agentId),
    preferences,
    names: Object.fromEntries(kept.map(({ id, name }) => [id, name])),
    details: Object.fromEntries(kept.flatMap(({ id, detail }) => (detail ? [[id, detail]] : []))),
    gone: ids.filter((id) => !sides.has(id) || lost.has(id)).map(named),
  };
}

export async function answerView(tx: Transaction, stored: StoredAnswer, now: Date): Promise<Answer> {
  const { roundId, side, round, answer } = stored;
  const { agent, preferences, names, details, gone } = await fitToRound(tx, stored, side, stored.preferences);
  const counts = await tx.participant.groupBy({
    by: ['side'],
    where: { roundId, withdrawnAt: null },
    _count: true,
  });
  const [firstCount, secondCount] = partnerSides(side).map(
    (other) => counts.find((row) => row.side === other)?._count ?? 0,
  );
  const { gamma, rankOrigin, floor } = fromJson<Settings>(round.settings);
  const { name, description, maxVetoes, minListLength } = round;
  return {
    round: {
      id: roundId,
      name,
      description,
      closesAt: toInstant(round.closesAt),
      maxVetoes,
      gamma,
      rankOrigin,
      floor,
      minListLength,
    },
    agent: { ...agent, side },
    state: stored.withdrawnAt ? 'withdrawn' : takesAnswers(round, now) ? 'open' : 'closed',
    preferences,
    version: stored.version,
    source: answer?.source ?? 'own',
    savedAt: toInstant(answer?.updatedAt),
    confirmedAt: toInstant(answer?.confirmedAt),
    earlierGamma: earlierBalance(round, answer),
    candidateCounts: [firstCount, secondCount],
    names,
    details,
    withdrawn: gone,
  };
}
