import type { Actor } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import type { Ruling } from '@/lib/domain/rules/brief';
import type { Clause } from '@/lib/domain/rules/clauses';
import { Judge } from '@/lib/matching/check/judge';
import { conflictsOf } from '@/lib/matching/check/rule-conflicts';
import type { Market } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { describeFindings } from '../runs/own-words';

class Contradiction extends AppError {
  constructor(
    readonly roundId: string,
    messages: string[],
  ) {
    super('conflict', `The rules contradict each other. ${messages.join(' ')}`);
  }
}

/** A contradiction may quote someone's veto or score. */
export const auditContradictions = (actor: Actor, roundId: string, now: Date) =>
  recordAudit(db(), actor, 'rule.contradictions-viewed', { roundId }, now);

/** Unless something must be staffed, leaving everyone out keeps every rule. */
export const canClash = (clauses: Clause[]) =>
  clauses.some(({ terms }) => ['pin', 'owners', 'priority'].includes(terms.kind));

/** For use within a `ruledTransaction`. */
export async function requireNoContradiction(
  tx: Transaction,
  roundId: string,
  market: Market,
  { settings, rules, brief }: Ruling,
) {
  const conflicts =
    rules.pins.length + rules.required.length > 0
      ? conflictsOf(new Judge(market, { settings, ...rules }))
      : [];
  if (conflicts.length === 0) return;
  throw new Contradiction(roundId, await describeFindings(tx, roundId, conflicts.slice(0, 3), brief.clauses));
}

/** A refusal rolls its transaction back, so its audit row has to be written afterwards. */
export async function ruledTransaction<Result>(
  actor: Actor,
  now: Date,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  try {
    return await transaction(work);
  } catch (error) {
    if (error instanceof Contradiction) await auditContradictions(actor, error.roundId, now);
    throw error;
  }
}
