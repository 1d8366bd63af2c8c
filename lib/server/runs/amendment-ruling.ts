import type { Ruling } from '@/lib/domain/rules/brief';
import { amendmentRules } from '@/lib/domain/runs/amendment-rules';
import type { Market, Settings } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { requireNoContradiction } from '../rules/contradictions';
import { readRuling } from '../rules/read-ruling';
import type { FinishedRun } from './read-run';
import { rulingOf } from './run-market';

/** Today's rules for an amendment of a published run, with those who stay held in place. */
export async function amendmentRuling(
  tx: Transaction,
  published: FinishedRun,
  market: Market,
  changed: Partial<Settings>,
): Promise<Ruling> {
  const { roundId, result } = published;
  const { settings, aims } = rulingOf(published);
  const asked = await readRuling(tx, roundId, market, { ...settings, ...changed }, aims);
  const ruling = { ...asked, rules: amendmentRules(market, asked, result.teams) };
  await requireNoContradiction(tx, roundId, market, ruling);
  return ruling;
}
