import { preferencesWithin } from '@/lib/domain/preferences';
import {
  MARKET_FORMAT,
  type Market,
  type Preferences,
  type Rules,
  type Side,
} from '@/lib/matching/market/types';
import type { Transaction } from '../db';

interface AgentRow {
  id: string;
  side: Side;
  seats: number;
  preferences: Preferences | null;
}

/** The round's three sides as they stand, with opaque ids and without the withdrawn. */
export async function buildMarket(tx: Transaction, roundId: string): Promise<Market> {
  const rows = await tx.$queryRaw<AgentRow[]>`
    SELECT a."agentId" AS id, a.side::text, a.seats, w.preferences
    FROM "Participant" a LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} AND a."withdrawnAt" IS NULL ORDER BY a."agentId"`;
  const sides = new Map(rows.map((row) => [row.id, row.side]));
  const agentsOn = (wanted: Side) =>
    rows
      .filter((row) => row.side === wanted)
      .map(({ id, side, seats, preferences }) => ({
        id,
        ...(side === 'project' && { seats }),
        ...preferencesWithin(preferences ?? {}, side, (other) => sides.get(other)),
      }));
  return {
    format: MARKET_FORMAT,
    engineers: agentsOn('engineer'),
    managers: agentsOn('manager'),
    projects: agentsOn('project'),
  };
}

/** The round's pins and forbids, less those about someone who is not in this market. */
export async function rulesFor(
  tx: Transaction,
  roundId: string,
  market: Market,
): Promise<Required<Pick<Rules, 'pins' | 'forbids'>>> {
  const ids = new Set([...market.engineers, ...market.managers, ...market.projects].map((agent) => agent.id));
  const all = await tx.rule.findMany({ where: { roundId }, orderBy: [{ createdAt: 'asc' }, { id: 'asc' }] });
  const rules = all.filter((rule) => rule.agentIds.every((id) => ids.has(id)));
  return {
    pins: rules
      .filter((rule) => rule.kind === 'pin')
      .map(({ agentIds: [person, project] }) => [person, project]),
    forbids: rules.filter((rule) => rule.kind === 'forbid').map((rule) => rule.agentIds),
  };
}
