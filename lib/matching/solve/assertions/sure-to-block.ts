/** The model's blocking strength, asked of every matching of a domain at once. In doubt the answer is no. */
import type { PlainDomain } from './plain-domain';
import type { RatedTriple } from './referee';

export function isSureToBlock(domain: PlainDomain, threat: RatedTriple, limit: number): boolean {
  const { engineer, project, mus } = threat;
  if (Math.min(mus.engineer - domain.highest(engineer, 'engineer'), mus.manager, mus.project) <= limit)
    return false;
  const situation: Situation = {
    domain,
    threat,
    isWorse: (member) => Math.min(mus.manager - member.mus.manager, mus.project - member.mus.project) > limit,
    bothGainByChange: () =>
      Math.min(mus.manager - highestStake(domain, threat), mus.project - domain.highest(project, 'project')) >
      limit,
  };
  const team = settledTeam(domain, project);
  return team ? blocksSettledTeam(situation, team) : blocksAnyTeam(situation);
}

interface Situation {
  domain: PlainDomain;
  threat: RatedTriple;
  /** The manager and the project would both gain by replacing this member. */
  isWorse: (member: RatedTriple) => boolean;
  /** Both would gain if the manager took the project over. */
  bothGainByChange: () => boolean;
}

const engineersOf = (triples: RatedTriple[]) => triples.map(({ engineer }) => engineer);

/** A project's team, if the domain leaves it only one, and that one fits. */
function settledTeam(domain: PlainDomain, project: string): RatedTriple[] | null {
  const triples = domain.triplesOf(project);
  const isSettled =
    domain.pairsOf(project, 'manager').size === 1 && domain.sureMembers(triples).length === triples.length;
  return isSettled && domain.judge.fits(project, engineersOf(triples)) ? triples : null;
}

function blocksSettledTeam(
  { domain, threat, isWorse, bothGainByChange }: Situation,
  team: RatedTriple[],
): boolean {
  const { engineer, manager, project } = threat;
  const without = (member: RatedTriple | null) => team.filter((other) => other !== member);
  const places = [null, ...team.filter((member) => isReplaceable(domain, member))].filter(
    (member) =>
      domain.judge.fits(project, [...engineersOf(without(member)), engineer]) &&
      canLeave(domain, threat, member),
  );
  if (team[0].manager === manager) return places.some((member) => !member || isWorse(member));
  const ways = engineersOf(team).includes(engineer) ? [team] : places.map(without);
  return bothGainByChange() && ways.some((staying) => areAllowedWith(domain, manager, staying));
}

function blocksAnyTeam({ domain, threat, isWorse, bothGainByChange }: Situation): boolean {
  const { teamRules } = domain.judge;
  const { engineer, manager, project } = threat;
  const triples = domain.triplesOf(project);
  const seats = domain.seatsOf(project);
  const takesAnyone = teamRules
    .quotasOn(project, [engineer, ...engineersOf(triples)])
    .every(({ group, min = 0, max = Infinity }) =>
      group === undefined ? min <= 1 && max > 0 : min === 0 && max >= teamRules.membersOf(group).size,
    );
  if (!takesAnyone || !canLeave(domain, threat, null)) return false;

  const together = triples.filter((triple) => triple.manager === manager);
  if (!domain.mustPlace(project) || together.length < triples.length) {
    const hasWay =
      triples.every((member) => !teamRules.listWith(member.engineer)) &&
      (seats === 1 || areAllowedWith(domain, manager, triples));
    if (!hasWay || !bothGainByChange()) return false;
  }
  if (Math.min(together.length, domain.roomIn(project)) < seats) return true;
  const unpinned = together.filter((member) => domain.judge.projectsPinnedFor(member.engineer).length === 0);
  const canGo = (member: RatedTriple) => isReplaceable(domain, member) && isWorse(member);
  return unpinned.every(canGo) || domain.sureMembers(unpinned).some(canGo);
}

function isReplaceable({ judge }: PlainDomain, { engineer }: RatedTriple): boolean {
  return judge.projectsPinnedFor(engineer).length === 0 && !judge.teamRules.listWith(engineer);
}

function areAllowedWith({ judge }: PlainDomain, manager: string, triples: RatedTriple[]): boolean {
  return triples.every((triple) => judge.objections({ ...triple, manager }).length === 0);
}

/** Whatever other team the engineer is on still fits without them, or with this member in their place. */
function canLeave(domain: PlainDomain, threat: RatedTriple, member: RatedTriple | null): boolean {
  const { judge } = domain;
  const { engineer } = threat;
  if (judge.teamRules.listWith(engineer)) return false;
  return [...domain.pairsOf(engineer, 'project').keys()].every((project) => {
    if (project === threat.project) return true;
    const team = settledTeam(domain, project);
    if (team) {
      const left = engineersOf(team).filter((other) => other !== engineer);
      return (
        judge.fits(project, left) || (member !== null && judge.fits(project, [...left, member.engineer]))
      );
    }
    const mayEmpty = !judge.isRequired(project) || judge.pinnedTo(project, 'engineer').length > 0;
    return (
      mayEmpty &&
      judge.teamRules
        .quotasOn(project, [])
        .every(({ group, min = 0 }) =>
          group === undefined ? min <= 1 : min === 0 || !judge.teamRules.membersOf(group).has(engineer),
        )
    );
  });
}

/** The most that the manager might have to give up for the threat's project. */
function highestStake(domain: PlainDomain, { manager, project }: RatedTriple): number {
  const { judge } = domain;
  const pairs = domain.pairsOf(manager, 'project');
  pairs.delete(project);
  const sure = domain.sureProjectsOf(manager).filter((led) => led !== project);
  const stakeIn = (led: string) => {
    const isKept =
      judge.projectsPinnedFor(manager).includes(led) || (judge.isRequired(led) && !domain.mustPlace(project));
    return isKept ? Infinity : domain.highestMean(pairs.get(led)!, 'manager');
  };
  const ofOthers = Math.max(0, ...[...pairs.keys()].filter((led) => !sure.includes(led)).map(stakeIn));
  return Math.min(sure.length < judge.teamRules.loadOf(manager) ? ofOthers : Infinity, ...sure.map(stakeIn));
}
