import { completeMatching } from './anneal/complete-matching';
import { emptyMatching, indicesBelow, NOBODY, type Matching } from './model/instance';
import { ENGINEER, MANAGER, PROJECT } from './relax/core';
import { relaxScope, type Relaxed } from './relax/relax-scope';
import type { Scope } from './relax/scope';
import type { Search } from './search';
import { Support } from './tree/support';

/** A choice that the relaxation is this sure of is always taken. */
const CERTAIN = 0.97;
/** Of the others, this share is taken in a round, or more if the work would not last. */
const SHARE_PER_ROUND = 0.03;
/** Makes one dive differ from the next. */
const NOISE = 0.02;

/**
 * Rounds the relaxation a little at a time: takes the choices that it is surest of, then relaxes what is left.
 * With one seat a project a choice is a whole triple. With teams it is who leads what, and the engineers are seated
 * last. Stability plays no part, so the matching is only a start for the annealer.
 */
export function dive(search: Search, root: Relaxed, work: number): Matching {
  const { instance, budget, random } = search;
  const matching = emptyMatching(instance);
  const end = budget.after(work);
  let relaxed = root;
  let scope: Scope = root.core.scope;
  let roundWork = 0;

  while (budget.spent < end) {
    const { core, share } = relaxed;
    const support = new Support(core).load(indicesBelow(core.size), share);
    const choices = support.triples
      .filter((triple) => matching.leadOf[core.originalMember(triple, PROJECT)] === NOBODY)
      .map((triple) => {
        const certainty = instance.hasTeams ? support.together(triple, PROJECT, MANAGER) : share[triple];
        return { triple, certainty, rank: certainty + NOISE * random.fraction() };
      })
      .sort((left, right) => right.rank - left.rank);
    if (choices.length === 0) break;

    const undecided = new Set(choices.map(({ triple }) => core.members[3 * triple + PROJECT])).size;
    const roundsLeft = Math.max(1, (end - budget.spent) / (roundWork + 1));
    let quota = undecided * Math.max(SHARE_PER_ROUND, 1 / roundsLeft);
    const taken = new Set<number>();
    for (const { triple, certainty } of choices) {
      const members = [
        ...core.members.subarray(3 * triple + (instance.hasTeams ? MANAGER : ENGINEER), 3 * triple + 3),
      ];
      if (members.some((agent) => taken.has(agent))) continue;
      if (certainty < CERTAIN && quota-- <= 0) break;
      for (const agent of members) taken.add(agent);
      if (instance.hasTeams)
        matching.leadOf[core.originalMember(triple, PROJECT)] = core.originalMember(triple, MANAGER);
      else core.place(triple, matching);
    }

    scope = instance.hasTeams ? withLeadsFixed(scope, matching) : withoutPlaced(root.core.scope, matching);
    if (scope.engineers.length * scope.managers.length * scope.projects.length === 0) break;
    const before = budget.spent;
    const usedKeys = support.triples
      .filter((triple) => isStillOpen(relaxed, triple, matching, taken))
      .map((triple) => core.keys[triple]);
    const pace = {
      rounds: 2,
      steps: 150,
      trust: 0.02 * (1 + scope.seatBonus),
      work: Infinity,
      needed: -Infinity,
    };
    relaxed = relaxScope(search, scope, relaxed.latestPrices, usedKeys, pace);
    roundWork = budget.spent - before;
  }
  seatByShare(search, relaxed, matching);
  return completeMatching(instance, matching);
}

function isStillOpen({ core }: Relaxed, triple: number, { leadOf }: Matching, taken: Set<number>): boolean {
  const lead = leadOf[core.originalMember(triple, PROJECT)];
  return lead === NOBODY
    ? !taken.has(core.members[3 * triple + MANAGER])
    : lead === core.originalMember(triple, MANAGER);
}

function withLeadsFixed(scope: Scope, { leadOf }: Matching): Scope {
  const led = scope.projects.filter((project) => leadOf[project] !== NOBODY);
  return { ...scope, fixedLeads: new Map(led.map((project) => [project, leadOf[project]])) };
}

function withoutPlaced(scope: Scope, { projectOf, leadOf }: Matching): Scope {
  const busy = new Set(leadOf);
  const projects = scope.projects.filter((project) => leadOf[project] === NOBODY);
  return {
    engineers: scope.engineers.filter((engineer) => projectOf[engineer] === NOBODY),
    managers: scope.managers.filter((manager) => !busy.has(manager)),
    projects,
    atLeast: Math.max(0, scope.atLeast - (scope.projects.length - projects.length)),
    seatBonus: scope.seatBonus,
  };
}

/** Seats the unpinned under the managers who were chosen, greatest share first. */
function seatByShare({ instance }: Search, { core, share }: Relaxed, matching: Matching): void {
  const { projectOf, leadOf } = matching;
  const room = instance.openSeats.slice();
  for (const project of projectOf) if (project !== NOBODY) room[project]--;
  const used = indicesBelow(core.size).filter((triple) => share[triple] > 0);
  for (const triple of used.sort((left, right) => share[right] - share[left])) {
    const [engineer, manager, project] = [ENGINEER, MANAGER, PROJECT].map((side) =>
      core.originalMember(triple, side),
    );
    const isFree = projectOf[engineer] === NOBODY && instance.engineers.pin[engineer] === NOBODY;
    if (isFree && leadOf[project] === manager && room[project]-- > 0) projectOf[engineer] = project;
  }
}
