/**
 * Finds the threats that a descent's fractional matching leaves unanswered.
 * 1. Note for each agent how much of the time it has each satisfaction.
 * 2. Scan for the triples that would block if each had a poor one of its own.
 * 3. Keep each manager's few that are answered least, and clearly less than once.
 *
 * Invariant: these estimates only choose among cuts that every stable matching keeps.
 */
import { TOLERANCE } from '../../market/types';
import { BlockingScan } from '../model/blocking-scan';
import { Board } from '../model/board';
import { NOBODY, type Instance } from '../model/instance';
import { tripleKey } from '../model/triple-key';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import { LEAST_SHARE, type PriceDescent } from '../relax/price-descent';
import type { Search } from '../search';
import { CUT_COST, SCAN_COST } from '../work-costs';
import { cutOf, type TeamCut } from './team-cuts';

const VIOLATED_BELOW = 0.8;
/** An agent's poor satisfaction is the greatest that it reaches this much of the time. */
const MOSTLY = 0.8;
const NEW_CUTS_PER_MANAGER = 2;
/** After so many of a manager's blocking triples, only ever stronger ones are looked at. */
const TRIPLES_PER_MANAGER = 60;

interface Outcome {
  satisfaction: number;
  share: number;
  manager: number;
  project: number;
}

export function findCuts({ instance, budget, incumbent }: Search, descent: PriceDescent): TeamCut[] {
  const { core } = descent;
  const outcomes = outcomesOf(core, descent);
  const board = new Board(instance);
  outcomes.forEach((ofSide, side) =>
    ofSide.forEach((own, agent) => {
      let share = 0;
      const poor = own.find((outcome) => (share += outcome.share) >= MOSTLY);
      board.suppose(side, agent, poor?.satisfaction ?? 0);
    }),
  );
  const answerTo = (cut: TeamCut) => {
    const isOwn = ({ manager, project }: Outcome) => manager === cut.manager && project === cut.project;
    const sum = (own: Outcome[], counts: (outcome: Outcome) => boolean) =>
      own.reduce((total, outcome) => total + (counts(outcome) ? outcome.share : 0), 0);
    return (
      sum(outcomes[ENGINEER][cut.engineer], (its) => !isOwn(its) && its.satisfaction >= cut.engineerNeed) +
      sum(outcomes[MANAGER][cut.manager], (its) => isOwn(its) || its.satisfaction >= cut.managerNeed) +
      sum(outcomes[PROJECT][cut.project], (its) => !isOwn(its) && its.satisfaction >= cut.projectNeed)
    );
  };

  const keyOf = ({ engineer, manager, project }: TeamCut) => tripleKey(instance, engineer, manager, project);
  const known = new Set(core.scope.cuts?.map(keyOf));
  // Past the checker's own tolerance, so that rounding can only weaken a cut.
  const limit = incumbent.tau + 2 * TOLERANCE;
  const scan = new BlockingScan(board);
  const found: TeamCut[] = [];
  budget.spend(CUT_COST.findPerTriple * core.size + CUT_COST.findPerAgent * instance.agentCount);
  for (const manager of core.scope.managers) {
    const violated: { cut: TeamCut; lack: number }[] = [];
    let seen = 0;
    scan.scanManager(manager, limit, (engineer, _, project, strength) => {
      const cut = cutOf(instance, engineer, manager, project, limit);
      const answer = answerTo(cut);
      if (answer < VIOLATED_BELOW && !known.has(keyOf(cut)))
        violated.push({ cut, lack: (1 - answer) * strength });
      return ++seen < TRIPLES_PER_MANAGER ? limit : strength;
    });
    const worst = violated.sort((left, right) => right.lack - left.lack).slice(0, NEW_CUTS_PER_MANAGER);
    found.push(...worst.map(({ cut }) => cut).filter((cut) => isSureOfWayIn(instance, cut)));
    const looks = instance.refusesSome ? worst.length * instance.engineers.count : 0;
    budget.spend(scan.takeWork() + CUT_COST.findPerThreat * seen + SCAN_COST.triple * looks);
  }
  return found;
}

/** A new manager needs everyone on the team to be allowed with them, so a cut holds only where anyone would be. */
function isSureOfWayIn(instance: Instance, { manager, project }: TeamCut): boolean {
  const { refusesSome, engineers } = instance;
  const mayBeThere = (pin: number) => pin === NOBODY || pin === project;
  return (
    !refusesSome ||
    engineers.pin.every((pin, engineer) => !mayBeThere(pin) || instance.isAllowed(engineer, manager, project))
  );
}

/** By side and agent, best first. All the teams of one pair count as one, with their mean. */
function outcomesOf(core: Core, { share, pairShare }: PriceDescent): Outcome[][][] {
  const { engineers, managers, projects } = core.instance;
  const outcomes = [engineers, managers, projects].map(({ ids }) => ids.map((): Outcome[] => []));
  for (let start = 0, end = 0; start < core.size; start = end) {
    const manager = core.originalMember(start, MANAGER);
    const project = core.originalMember(start, PROJECT);
    let [size, managerSum, projectSum] = [0, 0, 0];
    for (; end < core.size && core.areOnePair(start, end); end++) {
      if (share[end] < LEAST_SHARE) continue;
      const outcome = { satisfaction: core.mu[3 * end + ENGINEER], share: share[end], manager, project };
      outcomes[ENGINEER][core.originalMember(end, ENGINEER)].push(outcome);
      size += share[end];
      managerSum += share[end] * core.mu[3 * end + MANAGER];
      projectSum += share[end] * core.mu[3 * end + PROJECT];
    }
    if (size === 0) continue;
    const team = { share: pairShare[start], manager, project };
    outcomes[MANAGER][manager].push({ satisfaction: managerSum / size, ...team });
    outcomes[PROJECT][project].push({ satisfaction: projectSum / size, ...team });
  }
  for (const own of outcomes.flat()) own.sort((left, right) => right.satisfaction - left.satisfaction);
  return outcomes;
}
