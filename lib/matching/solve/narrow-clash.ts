/**
 * Narrows the rules of a market that is proven infeasible to a few that cannot hold together. It lifts a batch of
 * rules, and leaves them lifted if the rest are still proven to clash. Otherwise it tries each half of the batch.
 *
 * Invariant: the rules still in force are proven to clash, so it may end at any time.
 */
import type { Rule } from '../check/findings';
import { Judge } from '../check/judge';
import { conflictsOf } from '../check/rule-conflicts';
import { compareText } from '../market/json-values';
import type { Agent, Market } from '../market/types';
import { Budget, Interruption } from './budget';
import { ANY_BLOCKING } from './facts';
import { compileInstance } from './model/compile-instance';
import { openSearch } from './search';
import { solveAuto } from './solve-auto';
import { CLASH_COST } from './work-costs';

/** One trial may take this share of the whole budget. */
const TRIAL_SHARE = 0.2;
/** All the trials together may take the whole budget this many times more. */
const BUDGETS = 2;

export function narrowClash(judge: Judge, seal: string, budget: Budget): Rule[] {
  const lifted = new Set<Rule>();
  const rules = rulesOf(judge);
  let spent = 0;

  const stillClash = (batch: Rule[]) => {
    const trial = new Judge(without(judge, rules, new Set([...lifted, ...batch])));
    spent += CLASH_COST.trialPerAgent * trial.sideOf.size;
    budget.poll();
    if (conflictsOf(trial).length > 0) return true;
    const share = new Budget(TRIAL_SHARE * budget.total, budget.poll);
    const search = openSearch(compileInstance(trial, seal), ANY_BLOCKING, seal, share);
    solveAuto(search, () => search.incumbent.isValid);
    spent += share.spent;
    return search.facts.rulesOut(ANY_BLOCKING);
  };
  const lift = (batch: Rule[]) => {
    if (batch.length === 0 || spent >= BUDGETS * budget.total) return;
    if (stillClash(batch)) return batch.forEach((rule) => lifted.add(rule));
    if (batch.length === 1) return;
    lift(batch.slice(0, batch.length >> 1));
    lift(batch.slice(batch.length >> 1));
  };
  const inForce = () => rules.filter((rule) => !lifted.has(rule));

  try {
    // The projects first: once few must run, every later trial is quick, and the rules of the rest ask nothing.
    lift(rules.filter(isDuty));
    const running = new Set(
      inForce()
        .filter(isDuty)
        .map(({ project }) => project),
    );
    const isIdle = (id: string | undefined) => judge.sideOf.get(id ?? '') === 'project' && !running.has(id!);
    for (const rule of rules) {
      if (rule.kind === 'quota' ? isIdle(rule.project) : rule.kind === 'forbid' && rule.ids.some(isIdle))
        lifted.add(rule);
    }
    for (const kind of new Set(rules.map(({ kind }) => kind)))
      lift(inForce().filter((rule) => rule.kind === kind && !isDuty(rule)));
    // Without seats every team is huge and slow to solve, so only those of these few projects are tried.
    for (const project of running) rules.push({ kind: 'seats', project, seats: judge.seatsOf(project) });
    lift(rules.filter(({ kind }) => kind === 'seats'));
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
  }
  return inForce();
}

const isDuty = (rule: Rule) => rule.kind === 'required' || rule.kind === 'pin';

/** Within a kind, in an order that the file's does not change. */
function rulesOf({ market, pins, rules, teamRules, settings: { floor } }: Judge): Rule[] {
  const agents = [...market.engineers, ...market.managers, ...market.projects];
  const kinds: Rule[][] = [
    [...new Set(rules.required)].map((project) => ({ kind: 'required', project })),
    pins.map(([person, project]) => ({ kind: 'pin', person, project })),
    teamRules.quotas.map(({ index, ...quota }) => ({ kind: 'quota', ...quota, index })),
    teamRules.lists.map((engineers) => ({ kind: 'together', engineers })),
    rules.forbids.map((ids) => ({ kind: 'forbid', ids })),
    agents.filter(({ vetoes }) => vetoes?.length).map(({ id }) => ({ kind: 'vetoes', agent: id })),
    floor === null ? [] : [{ kind: 'floor', floor }],
    [{ kind: 'loads' }],
  ];
  return kinds.flatMap((kind) =>
    kind.sort((left, right) => compareText(JSON.stringify(left), JSON.stringify(right))),
  );
}

/** The market with some of its rules lifted, and with nothing that only affects the score. */
function without(
  { market, settings, rules: { loads, groups } }: Judge,
  rules: Rule[],
  lifted: Set<Rule>,
): Market {
  const ofKind = <Kind extends Rule['kind']>(kind: Kind, isLifted = false) =>
    rules.filter(
      (rule): rule is Extract<Rule, { kind: Kind }> => rule.kind === kind && lifted.has(rule) === isLifted,
    );
  const vetoers = new Set(ofKind('vetoes').map(({ agent }) => agent));
  const unseated = new Set(ofKind('seats', true).map(({ project }) => project));
  const withVetoes = <Kind extends Agent>(agent: Kind) =>
    vetoers.has(agent.id) ? agent : { ...agent, vetoes: [] };
  const running = new Set([...ofKind('pin'), ...ofKind('required')].map(({ project }) => project));
  const closed = market.projects.filter(({ id }) => !running.has(id));
  const unlimited = market.managers.map(({ id }) => [id, market.projects.length] as const);
  return {
    format: market.format,
    settings: { ...settings, fairness: 0, floor: ofKind('floor')[0]?.floor ?? null },
    engineers: market.engineers.map(withVetoes),
    managers: market.managers.map(withVetoes),
    projects: market.projects
      .map(withVetoes)
      .map((project) =>
        unseated.has(project.id) ? { ...project, seats: market.engineers.length } : project,
      ),
    pins: ofKind('pin').map(({ person, project }) => [person, project]),
    forbids: ofKind('forbid').map(({ ids }) => ids),
    loads: ofKind('loads').length > 0 ? loads : Object.fromEntries(unlimited),
    groups,
    // Closing the projects that need not run breaks no rule, and leaves far less to search.
    quotas: [...ofKind('quota'), ...closed.map(({ id }) => ({ project: id, max: 0 }))],
    required: ofKind('required').map(({ project }) => project),
    together: ofKind('together').map(({ engineers }) => engineers),
  };
}
