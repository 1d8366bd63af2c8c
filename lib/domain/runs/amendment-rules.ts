/**
 * The rules of an amendment, made so that they can all hold. Everyone who stays is pinned to their project, but a
 * team that has lost its manager or all its engineers is released if nobody free can fill the gap. A pinned team's
 * quota is eased only as far as those who are free cannot make it good.
 */
import { Judge } from '@/lib/matching/check/judge';
import type { NumberedQuota } from '@/lib/matching/check/team-rules';
import type { Market, Pin, Quota, RuleSet, Team } from '@/lib/matching/market/types';
import type { Ruling } from '../rules/brief';
import { Refills, type Gap } from './refills';
import { peopleAt, type Table } from './seating';

export function amendmentRules(
  market: Market,
  { settings, rules, brief }: Ruling,
  published: Team[],
): RuleSet {
  const stays = new Set([...market.engineers, ...market.managers, ...market.projects].map(({ id }) => id));
  const remnants = published
    .filter(({ project }) => stays.has(project))
    .map(({ project, manager, engineers }): Table => ({
      project,
      manager: stays.has(manager) ? manager : null,
      engineers: engineers.filter((id) => stays.has(id)),
    }));
  const projectOf = projectsOfEngineers(remnants);
  const together = listsKeptBy(remnants, rules.together);
  const judge = new Judge(market, { settings, ...rules, together, pins: [] });
  const plan = new Plan(
    judge,
    market.engineers.map(({ id }) => id).filter((id) => !projectOf.has(id)),
  );

  // Projects that must run have first pick, then the largest teams.
  const isRequired = ({ project }: Table) => Number(judge.isRequired(project));
  remnants.sort(
    (one, other) => isRequired(other) - isRequired(one) || other.engineers.length - one.engineers.length,
  );
  for (const team of remnants) if (team.manager && team.engineers.length > 0) plan.keep(team, team.manager);
  for (const team of remnants)
    if (team.manager && team.engineers.length === 0) plan.open(team, [team.manager]);

  // A manager who has just been released can take over one of these.
  const leaderless = remnants.filter(({ manager, engineers }) => !manager && engineers.length > 0);
  const successors = allot(leaderless, plan.sparePlaces(), ({ engineers, project }, manager) =>
    engineers.every((engineer) => judge.objections({ engineer, manager, project }).length === 0),
  );
  for (const team of leaderless) {
    if (successors.has(team)) plan.keep(team, successors.get(team)!);
    else plan.refills.free.push(...team.engineers);
  }

  const owned = brief.clauses.flatMap(({ terms, pins }) => (terms.kind === 'owners' ? pins : []));
  for (const [manager, project] of owned)
    if (plan.sparePlaces().includes(manager)) plan.open({ project, manager, engineers: [] }, [manager]);
  for (const project of rules.required)
    plan.open({ project, manager: null, engineers: [] }, plan.sparePlaces());

  return plan.rules();
}

/** The pins that these teams keep. */
export function pinsKeptBy(teams: Team[], pins: Pin[]): Pin[] {
  const held = new Set(teams.flatMap((team) => peopleAt(team).map((person) => `${person} ${team.project}`)));
  return pins.filter((pin) => held.has(pin.join(' ')));
}

/** The pins of a result that no rule asked for: an amendment holds those who stay with them. */
export function holdsIn(pins: Pin[], stated: Pin[]): Pin[] {
  const isStated = new Set(stated.map((pin) => pin.join(' ')));
  return pins.filter((pin) => !isStated.has(pin.join(' ')));
}

/** Anyone may be moved by hand. Those who were held and are not moved stay held, as in the run that is edited. */
export const judgeHolding = (judge: Judge, holds: Pin[], teams: Team[]) =>
  holds.length === 0 ? judge : judge.withPins([...judge.pins, ...pinsKeptBy(teams, holds)]);

/** For a correction by hand, in which anyone may move: today's rules, eased only where these teams fall short. */
export function correctionRules(market: Market, { settings, rules }: Ruling, teams: Team[]): RuleSet {
  const together = listsKeptBy(teams, rules.together);
  const plan = new Plan(new Judge(market, { settings, ...rules, together, pins: [] }), []);
  for (const team of teams) plan.keep(team, team.manager);
  return { ...plan.rules(), pins: pinsKeptBy(teams, rules.pins) };
}

const projectsOfEngineers = (teams: Table[]) =>
  new Map(teams.flatMap(({ project, engineers }) => engineers.map((id) => [id, project])));

function listsKeptBy(teams: Table[], together: RuleSet['together']) {
  const projectOf = projectsOfEngineers(teams);
  return together.filter((list) => list.every((id) => projectOf.get(id) === projectOf.get(list[0])));
}

/** The teams that are sure to be possible, all at once. */
class Plan {
  private readonly teams = new Map<string, Gap>();
  private readonly pins: Pin[] = [];
  readonly refills: Refills;
  private readonly led = new Map<string, number>();
  /** By the quota's index, then by project. */
  private readonly eased = new Map<number, Map<string, Quota>>();

  constructor(
    private readonly judge: Judge,
    free: string[],
  ) {
    this.refills = new Refills(judge, free);
  }

  /** Holds a team whatever its quotas say, and then asks for one more person at a time until they are met. */
  keep(team: Table, manager: string): void {
    const { teamRules } = this.judge;
    const asked = this.quotasOn(team);
    const quotas = asked.map(({ min = 0, max, ...quota }) => {
      const { length } = teamRules.countedBy(quota, team.engineers);
      return { ...quota, min: Math.min(min, length), max: max === undefined ? max : Math.max(max, length) };
    });
    const gap = { ...team, manager, quotas };
    quotas.forEach((quota, place) => {
      const { min = 0, max, index } = asked[place];
      while (quota.min < min) {
        quota.min++;
        if (this.refills.fill(gap)) continue;
        quota.min--;
        break;
      }
      if (quota.min < min || quota.max !== max)
        this.eased.set(index, (this.eased.get(index) ?? new Map<string, Quota>()).set(team.project, quota));
    });
    this.hold(team, gap);
  }

  /** Holds a project without engineers only if a team that meets all its quotas can be found. */
  open(team: Table, managers: string[]): void {
    if (this.teams.has(team.project)) return;
    const quotas = this.quotasOn(team);
    const gap = [...new Set(managers)]
      .map((manager) => ({ ...team, manager, quotas }))
      .find((each) => this.refills.fill(each));
    if (gap) this.hold(team, gap);
  }

  /** Each manager, once for each further project that they may lead. */
  sparePlaces(): string[] {
    const { market, teamRules } = this.judge;
    return market.managers.flatMap(({ id }) =>
      Array<string>(Math.max(0, teamRules.loadOf(id) - (this.led.get(id) ?? 0))).fill(id),
    );
  }

  /** Those under which these teams, each pinned, are possible. */
  rules(): RuleSet {
    const { rules } = this.judge;
    return {
      ...rules,
      pins: this.pins,
      loads: { ...rules.loads, ...this.raisedLoads() },
      quotas: this.quotas(),
      required: rules.required.filter((project) => this.teams.has(project)),
    };
  }

  /** A load that was lowered since the round was published takes no team away. */
  private raisedLoads(): RuleSet['loads'] {
    return Object.fromEntries([...this.led].filter(([id, count]) => count > this.judge.teamRules.loadOf(id)));
  }

  /** A quota for every team that is eased for one becomes a quota for each. */
  private quotas(): Quota[] {
    const { market, rules } = this.judge;
    return rules.quotas.flatMap((quota, index) => {
      const eased = this.eased.get(index);
      if (!eased) return quota;
      return (quota.project ? [quota.project] : market.projects.map(({ id }) => id)).map((project) => {
        const { group, min, max } = eased.get(project) ?? quota;
        return { project, group, min, max };
      });
    });
  }

  private quotasOn({ project, engineers }: Table): NumberedQuota[] {
    return this.judge.teamRules.quotasOn(project, [...engineers, ...this.refills.free]);
  }

  private hold(pinned: Table, gap: Gap): void {
    this.teams.set(gap.project, gap);
    this.led.set(gap.manager, (this.led.get(gap.manager) ?? 0) + 1);
    this.pins.push(...peopleAt(pinned).map((person): Pin => [person, gap.project]));
  }
}

/** Gives as many teams as can be a place of their own, by augmenting paths. Earlier teams come first. */
function allot(teams: Table[], places: string[], suits: (team: Table, manager: string) => boolean) {
  const teamAt = new Map<number, Table>();
  const serve = (team: Table, tried: Set<number>): boolean =>
    places.some((manager, place) => {
      if (tried.has(place) || !suits(team, manager)) return false;
      tried.add(place);
      const holder = teamAt.get(place);
      if (holder && !serve(holder, tried)) return false;
      teamAt.set(place, team);
      return true;
    });
  for (const team of teams) serve(team, new Set());
  return new Map([...teamAt].map(([place, team]) => [team, places[place]]));
}
