import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { Round } from '@/lib/domain/api/rounds';
import type { listRulesOp, listStandingNeedsOp, previewRuleOp } from '@/lib/domain/api/rules';
import { amongPresent, subjectOf, type Clause } from '@/lib/domain/rules/clauses';
import { coverageOf } from '@/lib/domain/rules/coverage';
import { clausesBehind, remedyFor } from '@/lib/domain/rules/trace-findings';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { Judge } from '@/lib/matching/check/judge';
import { conflictsOf } from '@/lib/matching/check/rule-conflicts';
import { sidesById } from '@/lib/matching/market/sides';
import { db } from '../db';
import { buildMarket } from '../rounds/build-market';
import { readRound } from '../rounds/round-view';
import { agentNames } from '../runs/agent-names';
import { describeFindings, inOwnWords } from '../runs/own-words';
import { checkedTerms } from './checked-terms';
import { auditContradictions, canClash } from './contradictions';
import { explainObstacles } from './explain-obstacles';
import { readClauses, readStanding, termsOf } from './read-clauses';
import { compileClauses } from './read-ruling';

/** The round's members without their answers, which wording and counting do not need. */
async function readScene(roundId: string) {
  const round = await readRound(db(), roundId);
  const market = await buildMarket(db(), roundId, new Map());
  const sideOf = sidesById(market);
  const isPresent = (id: string) => sideOf.has(id);
  const inForce = await readClauses(db(), roundId, isPresent);

  /** Each clause's sentence, and whom it would cover beside the others that are in force. */
  async function state(shown: Clause[]) {
    const applies = shown.filter(({ terms }) => terms.agentIds.every(isPresent));
    const subjects = new Set(applies.map(({ terms }) => subjectOf(terms)));
    const others = inForce.filter(({ terms }) => !subjects.has(subjectOf(terms)));
    const { rules, clauses } = await compileClauses(db(), market, [...applies, ...others]);
    const [engineers, managers, projects] = [market.engineers, market.managers, market.projects].map((side) =>
      side.map(({ id }) => id),
    );
    const cast = { engineers, managers, projects, groups: rules.groups, clauses };
    return inOwnWords(db(), roundId, (words) =>
      shown.map((clause) => ({
        sentence: sentenceOf(clause.terms, words),
        covers: applies.includes(clause) ? coverageOf(clauses[applies.indexOf(clause)], cast, words) : null,
      })),
    );
  }
  return { round, isPresent, inForce, state };
}

async function clashesIn({ id: roundId, settings }: Round, inForce: Clause[]) {
  if (!canClash(inForce)) return { contradictions: [], obstacles: [], clashing: new Set<string | null>() };
  const market = await buildMarket(db(), roundId);
  const { rules, clauses } = await compileClauses(db(), market, inForce);
  const conflicts = conflictsOf(new Judge(market, { settings, ...rules }));
  return {
    contradictions: await describeFindings(db(), roundId, conflicts, clauses),
    obstacles: await explainObstacles(db(), { roundId, market, clauses }, conflicts),
    clashing: new Set(
      conflicts.flatMap((conflict) => clausesBehind(conflict, clauses)).map(({ ruleId }) => ruleId),
    ),
  };
}

export async function listRules(actor: Actor, input: InputOf<typeof listRulesOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId } = input;
  const { round, isPresent, inForce, state } = await readScene(roundId);
  const rules = await db().rule.findMany({
    where: { roundId },
    orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
  });
  const page = slicePage(rules, input);
  const left = page.items.map((rule) => amongPresent(termsOf(rule), isPresent));
  const stated = await state(
    page.items.map((rule, index) => ({ terms: left[index] ?? termsOf(rule), ruleId: rule.id })),
  );
  const { named } = await agentNames(
    db(),
    page.items.flatMap((rule) => rule.agentIds),
  );
  const { clashing, ...clashes } = await clashesIn(round, inForce);
  if (clashes.contradictions.length > 0) await auditContradictions(actor, roundId, now);
  return {
    ...{ ...page, ...clashes, inForce: inForce.length },
    items: page.items.map((rule, index) => ({
      ...{ id: rule.id, kind: rule.kind, reason: rule.reason, createdAt: rule.createdAt.toISOString() },
      ...stated[index],
      terms: termsOf(rule),
      agents: rule.agentIds.map(named),
      lapsed: left[index] === null,
      clashes: clashing.has(rule.id),
    })),
  };
}

export async function listStandingNeeds(actor: Actor, input: InputOf<typeof listStandingNeedsOp>) {
  requireAccess(actor, 'admin');
  const { isPresent, inForce, state } = await readScene(input.roundId);
  const page = slicePage(await readStanding(db(), isPresent), input);
  const holding = new Set(inForce.filter(({ ruleId }) => !ruleId).map(({ terms }) => subjectOf(terms)));
  const stated = await state(page.items);
  return {
    ...page,
    items: page.items.map((clause, index) => {
      const overridden = !holding.has(subjectOf(clause.terms));
      return {
        ...stated[index],
        terms: clause.terms,
        overridden,
        remedy: overridden ? null : remedyFor(clause),
      };
    }),
  };
}

export async function previewRule(actor: Actor, input: InputOf<typeof previewRuleOp>) {
  requireAccess(actor, 'admin');
  const { inForce, state } = await readScene(input.roundId);
  const terms = await checkedTerms(db(), input);
  const replaced = inForce.filter((clause) => subjectOf(clause.terms) === subjectOf(terms));
  const [stated] = await state([{ terms, ruleId: null }]);
  const [replaces = null] = await inOwnWords(db(), input.roundId, (words) =>
    replaced.map((clause) => sentenceOf(clause.terms, words)),
  );
  return { ...stated, replaces };
}
