/**
 * Finds the strongest blocking triples without visiting them all. For each manager and project it walks the
 * manager's engineers from best to worst, and stops once the manager's own gain is too small to make the list.
 */
import type { AgentSatisfaction } from '../market/agent-satisfaction';
import { TOLERANCE, type Side, type Team } from '../market/types';
import { engineersBestWith, projectLimits, projectsOpenTo } from './best-cases';
import type { Judge, Triple } from './judge';
import { Standing, type Sacrifice } from './standing';

export interface BlockingTriple extends Triple {
  strength: number;
  gains: Record<Side, number>;
  /** The engineer who would lose the seat, when the manager already leads this project. */
  replaces: string | null;
  /** The strength is within tau, so this triple does not make the matching unstable. */
  tolerated: boolean;
}

const LEAST_GAIN = TOLERANCE / 1000;

export const strongestFirst = (left: BlockingTriple, right: BlockingTriple) => right.strength - left.strength;

export function strongestBlockingTriples(
  judge: Judge,
  teams: Team[],
  limit: number,
  standing = new Standing(judge, teams),
): BlockingTriple[] {
  const strongest: BlockingTriple[] = [];
  const searchUnder = blockingSearch(judge, standing, (triple) => {
    strongest.push(triple);
    strongest.sort(strongestFirst);
    if (strongest.length > limit) strongest.pop();
    return strongest.length === limit ? strongest[limit - 1].strength : LEAST_GAIN;
  });
  for (const { id } of judge.market.managers) searchUnder(id);
  return strongest;
}

/** Every one, unsorted and a manager's at a time, so that a caller can pause between them. */
export function* blockingTriplesByManager(judge: Judge, teams: Team[]): Generator<BlockingTriple[]> {
  const found: BlockingTriple[] = [];
  const searchUnder = blockingSearch(judge, new Standing(judge, teams), (triple) => {
    found.push(triple);
    return LEAST_GAIN;
  });
  for (const { id } of judge.market.managers) {
    searchUnder(id);
    yield found.splice(0);
  }
}

/** `keep` takes each triple that is found, and gives the strength that the next must exceed. */
function blockingSearch(judge: Judge, standing: Standing, keep: (triple: BlockingTriple) => number) {
  let threshold = LEAST_GAIN;
  const now = (id: string) => standing.satisfactionOf(id);

  const consider = (engineer: string, manager: string, project: string, sacrifices: Sacrifice[]) => {
    const engineerGain = judge.satisfactionOf(engineer).mu(manager, project) - now(engineer);
    if (engineerGain <= threshold) return;
    const triple = { engineer, manager, project };
    const mus = judge.mus(triple);
    const sharedGain = (given: Sacrifice) =>
      Math.min(mus.manager - given.manager, mus.project - given.project);
    const worthwhile = sacrifices.filter((given) => sharedGain(given) > threshold);
    if (worthwhile.length === 0 || judge.objections(triple).length > 0) return;
    const leads = standing.teamOf(project)?.manager === manager;
    const least = worthwhile
      .sort((left, right) => sharedGain(right) - sharedGain(left))
      .find(({ replaces }) =>
        leads ? standing.canEnter(engineer, project, replaces) : standing.hasWayUnderNewManager(triple),
      );
    if (!least) return;
    const strength = Math.min(engineerGain, sharedGain(least));
    threshold = keep({
      ...triple,
      strength,
      gains: {
        engineer: engineerGain,
        manager: mus.manager - least.manager,
        project: mus.project - least.project,
      },
      replaces: least.replaces,
      tolerated: strength <= judge.settings.tau + TOLERANCE,
    });
  };

  const projects = judge.market.projects.map(({ id }, index) => ({
    id,
    index,
    owner: judge.satisfactionOf(id),
    now: now(id),
    team: standing.teamOf(id),
  }));
  const projectById = new Map(projects.map((project) => [project.id, project]));
  const owners = projects.map(({ owner }) => owner);
  const limitsUnder = projectLimits(owners);
  const openTo = projectsOpenTo(owners, LEAST_GAIN);
  const willing = judge.market.engineers.map(({ id }) => id).filter((id) => !judge.satisfactionOf(id).silent);

  return (manager: string): void => {
    const lead = judge.satisfactionOf(manager);
    if (lead.silent) return;
    const { listed, unlisted } = lead.lists[0];
    const ranked = [...listed].sort((left, right) => left[1] - right[1]);
    const mostGained: number[] = [];
    const limits = limitsUnder(manager);
    const [stake, stakeForUnstaffed] = [true, false].map((isStaffed) => standing.stakeOf(manager, isStaffed));

    const named = new Set([
      ...lead.lists[1].listed.keys(),
      ...lead.combinations.keys(),
      ...standing.projectsLedBy(manager),
    ]);
    const projectsToTry = () => {
      const own = [...named].map((id) => projectById.get(id)!);
      const makesUpForStranger = (rank: number) =>
        lead.muOfRanks(rank, lead.lists[1].unlisted) - stake > threshold;
      // Often no engineer could make up for a project that the manager did not list, or only a listed one.
      if (!makesUpForStranger(0)) return own;
      const open = makesUpForStranger(unlisted) ? null : openTo([manager, ...listed.keys()]);
      if (!open) return projects;
      const places = new Set([...own.map(({ index }) => index), ...open]);
      return [...places].sort((left, right) => left - right).map((place) => projects[place]);
    };

    for (const { id: project, index, owner, now: projectNow, team } of projectsToTry()) {
      const leads = team?.manager === manager;
      if (!leads && limits[index] - projectNow <= threshold) continue;
      if (!judge.pinsAllow(manager, 'manager', project)) continue;
      const sacrifices = leads
        ? standing.sacrificesWithin(team)
        : [{ manager: team ? stake : stakeForUnstaffed, project: projectNow, replaces: null }];
      if (sacrifices.length === 0) continue;
      const leastGivenUp = sacrifices.reduce((least, given) => Math.min(least, given.manager), Infinity);
      const projectRank = lead.rank(1, project);
      const isWorthIt = (rank: number) => lead.muOfRanks(rank, projectRank) - leastGivenUp > threshold;

      const combined = lead.combinations.get(project);
      for (const engineer of combined?.keys() ?? []) consider(engineer, manager, project, sacrifices);
      for (let place = 0; place < ranked.length && isWorthIt(ranked[place][1]); place++) {
        const engineer = ranked[place][0];
        mostGained[place] ??= engineersBestWith(judge.satisfactionOf(engineer), manager) - now(engineer);
        if (mostGained[place] > threshold && !combined?.has(engineer))
          consider(engineer, manager, project, sacrifices);
      }
      if (!isWorthIt(unlisted)) continue;
      // The manager would take a stranger. Unless the project would too, only those whom it named can block.
      const projectGivesUp = sacrifices.reduce((least, given) => Math.min(least, given.project), Infinity);
      const takesStrangers =
        owner.muOfRanks(owner.lists[0].unlisted, owner.rank(1, manager)) - projectGivesUp > threshold;
      for (const engineer of takesStrangers ? willing : engineersNamedBy(owner, manager)) {
        if (!listed.has(engineer) && !combined?.has(engineer))
          consider(engineer, manager, project, sacrifices);
      }
    }
  };
}

function engineersNamedBy(owner: AgentSatisfaction, manager: string): Set<string> {
  return new Set([...owner.lists[0].listed.keys(), ...(owner.combinations.get(manager)?.keys() ?? [])]);
}
