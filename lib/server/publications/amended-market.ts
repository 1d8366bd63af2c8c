import type { InputOf } from '@/lib/domain/api/operation';
import type { startAmendmentOp } from '@/lib/domain/api/publications';
import { AppError } from '@/lib/domain/app-error';
import { assembleMarket, type MarketMember } from '@/lib/domain/assemble-market';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import { MarketError } from '@/lib/matching/market/market-error';
import { parsePreferences, type ParseContext } from '@/lib/matching/market/parse-preferences';
import type { Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { requireRoomFor } from '../rounds/add-participants';
import { readMembers } from '../rounds/build-market';
import { inOwnWords } from '../runs/own-words';
import { outsidersOf, readEarlierAnswer } from './amendment-candidates';

type AmendmentRequest = InputOf<typeof startAmendmentOp>;

async function refuse(
  tx: Transaction,
  roundId: string,
  write: (vocabulary: Vocabulary) => string,
): Promise<never> {
  throw new AppError('invalid', await inOwnWords(tx, roundId, write));
}

async function resolveJoiners(tx: Transaction, { roundId, joiners }: AmendmentRequest) {
  const outsiders = joiners.length > 0 ? await outsidersOf(tx, roundId) : [];
  const resolved: MarketMember[] = [];
  const answeredBy: Record<string, string> = {};
  for (const { agentId, side, preferences, countsFormerAnswer } of joiners) {
    const isRepeat = resolved.some((earlier) => earlier.agentId === agentId);
    const { seats, giverId, own, former } =
      outsiders.find((each) => each.id === agentId && each.side === side && !isRepeat) ??
      (await refuse(
        tx,
        roundId,
        ({ nameOf, sides }) =>
          `${nameOf(agentId)} cannot join the ${sides[side].plural}: already in the round, not active, or without that role.`,
      ));
    const earlier = preferences ? undefined : countsFormerAnswer ? (own ?? former) : own;
    const carried = earlier ? await readEarlierAnswer(tx, earlier) : {};
    resolved.push({ agentId, side, seats, preferences: preferences ?? carried });
    if (side === 'project') answeredBy[agentId] = earlier?.giverId ?? giverId;
  }
  return { joiners: resolved, answeredBy };
}

/** The first mistake in the lists that the admin gave, or '' for none. */
function mistakeIn(
  { joiners }: AmendmentRequest,
  sideOf: Map<string, Side>,
  nameOf?: ParseContext['nameOf'],
): string {
  try {
    for (const { agentId, side, preferences } of joiners)
      parsePreferences(agentId, side, { ...preferences }, { sideOf, nameOf, warnings: [], emptyLists: [] });
    return '';
  } catch (error) {
    if (error instanceof MarketError) return error.message;
    throw error;
  }
}

/** The round's market without the leavers and with the joiners. It writes nothing. */
export async function amendedMarket(tx: Transaction, request: AmendmentRequest) {
  const { roundId, leavers } = request;
  const present = await readMembers(tx, roundId);
  const stranger = leavers.find((id) => !present.some(({ agentId }) => agentId === id));
  if (stranger) await refuse(tx, roundId, ({ nameOf }) => `${nameOf(stranger)} is not in this round.`);
  const { joiners, answeredBy } = await resolveJoiners(tx, request);
  const members = [...present.filter(({ agentId }) => !leavers.includes(agentId)), ...joiners];
  requireRoomFor(members.length);

  // Assembling would drop a mistake in silence.
  const sideOf = new Map(members.map(({ agentId, side }) => [agentId, side]));
  if (mistakeIn(request, sideOf))
    await refuse(tx, roundId, ({ nameOf }) => mistakeIn(request, sideOf, nameOf));
  return { market: assembleMarket(members), joinerIds: joiners.map(({ agentId }) => agentId), answeredBy };
}
