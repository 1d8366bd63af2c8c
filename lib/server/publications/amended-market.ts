import type { InputOf } from '@/lib/domain/api/operation';
import type { startAmendmentOp } from '@/lib/domain/api/publications';
import { AppError } from '@/lib/domain/app-error';
import { preferencesWithin } from '@/lib/domain/preferences';
import { MarketError } from '@/lib/matching/market/market-error';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { MARKET_FORMAT, type Preferences, type Side } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import { plainMessages } from '../runs/agent-names';
import { outsidersOf } from './amendment-candidates';

type AmendmentRequest = InputOf<typeof startAmendmentOp>;

async function refuse(tx: Transaction, message: string): Promise<never> {
  throw new AppError('invalid', (await plainMessages(tx, [message]))[0]);
}

async function resolveJoiners(tx: Transaction, { roundId, joiners }: AmendmentRequest) {
  const outsiders = joiners.length > 0 ? await outsidersOf(tx, roundId) : [];
  const resolved = [];
  for (const { agentId, side, preferences } of joiners) {
    const { seats, answerRoundId } =
      outsiders.find((each) => each.id === agentId && each.side === side) ??
      (await refuse(
        tx,
        `${agentId} cannot join the ${side}s: already in the round, not active, or without that role.`,
      ));
    const earlier =
      !preferences && answerRoundId
        ? await tx.answer.findFirst({ where: { roundId: answerRoundId, agentId } })
        : null;
    const carried = fromJson<Preferences>(earlier?.preferences ?? {});
    resolved.push({
      agentId,
      side,
      seats,
      preferences: preferences ?? carried,
      isGiven: Boolean(preferences),
    });
  }
  return resolved;
}

/** The round's market without the leavers and with the joiners. It writes nothing. */
export async function amendedMarket(tx: Transaction, request: AmendmentRequest) {
  const { roundId, leavers } = request;
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    include: { answer: { select: { preferences: true } } },
  });
  const stranger = leavers.find((id) => !rows.some((row) => row.agentId === id));
  if (stranger) await refuse(tx, `${stranger} is not in this round.`);
  const stayers = rows
    .filter((row) => !leavers.includes(row.agentId))
    .map((row) => ({
      ...row,
      preferences: fromJson<Preferences>(row.answer?.preferences ?? {}),
      isGiven: false,
    }));
  const joiners = await resolveJoiners(tx, request);

  const members = [...stayers, ...joiners].sort((one, other) => (one.agentId < other.agentId ? -1 : 1));
  const sides = new Map(members.map(({ agentId, side }) => [agentId, side]));
  const agentsOn = (wanted: Side) =>
    members
      .filter(({ side }) => side === wanted)
      .map(({ agentId, side, seats, preferences, isGiven }) => ({
        id: agentId,
        ...(side === 'project' && { seats }),
        // A mistake in the lists that the admin gives is refused below, never dropped in silence.
        ...(isGiven ? preferences : preferencesWithin(preferences, side, (id) => sides.get(id))),
      }));
  const [engineers, managers, projects] = [agentsOn('engineer'), agentsOn('manager'), agentsOn('project')];
  const market = { format: MARKET_FORMAT, engineers, managers, projects } as const;
  try {
    parseMarket(market);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    await refuse(tx, error.message);
  }
  return { market, joiners: joiners.map(({ agentId, side, seats }) => ({ agentId, side, seats })) };
}
