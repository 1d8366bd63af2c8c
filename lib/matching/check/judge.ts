import { agentSatisfaction, type AgentSatisfaction } from '../market/agent-satisfaction';
import { ruleSetOf } from '../market/rules';
import { settingsOf } from '../market/settings';
import { agentsOf, candidateCountsOf, SIDES, sidesById } from '../market/sides';
import {
  TOLERANCE,
  type Market,
  type Pin,
  type Rules,
  type RuleSet,
  type Settings,
  type Side,
} from '../market/types';
import { append } from './append';
import type { Objection } from './findings';
import { TeamRules } from './team-rules';

export interface Triple {
  engineer: string;
  manager: string;
  project: string;
}

/** A veto, whose first id is its owner's, or a forbid. It applies to a triple that holds all of `ids`. */
interface Ban {
  kind: 'veto' | 'forbid';
  ids: string[];
}

/** A market under its settings and rules, read by id: every mu, which triples are allowed and which teams fit. */
export class Judge {
  readonly settings: Required<Settings>;
  readonly rules: RuleSet;
  readonly teamRules: TeamRules;
  /** Without repeats. */
  readonly pins: Pin[];
  readonly sideOf: Map<string, Side>;
  private readonly satisfactions: Map<string, AgentSatisfaction>;
  private readonly required: Set<string>;
  private readonly seats: Map<string, number>;
  /** Keyed by a ban's first id, then its second. */
  private readonly bans: Map<string, Map<string, Ban[]>>;
  private readonly pinnedProjects = new Map<string, string[]>();
  private readonly pinnedPeople = {
    engineer: new Map<string, string[]>(),
    manager: new Map<string, string[]>(),
  };

  /** `alike` differs in its pins alone, and spares reading every answer again. */
  constructor(
    readonly market: Market,
    rules: Rules = {},
    alike?: Judge,
  ) {
    this.settings = settingsOf(market, rules.settings);
    this.rules = ruleSetOf(market, rules);
    this.teamRules = new TeamRules(this.rules);
    this.required = new Set(this.rules.required);
    this.sideOf = sidesById(market);
    this.seats = new Map(market.projects.map(({ id, seats }) => [id, seats ?? 1]));
    this.satisfactions = alike?.satisfactions ?? new Map<string, AgentSatisfaction>();
    this.bans = alike?.bans ?? new Map<string, Map<string, Ban[]>>();
    if (!alike) this.readAnswersAndForbids();

    this.pins = [];
    for (const [person, project] of this.rules.pins) {
      if (this.projectsPinnedFor(person).includes(project)) continue;
      this.pins.push([person, project]);
      append(this.pinnedProjects, person, project);
      append(
        this.pinnedPeople[this.sideOf.get(person) === 'manager' ? 'manager' : 'engineer'],
        project,
        person,
      );
    }
  }

  withPins(pins: Pin[]): Judge {
    return new Judge(this.market, { ...this.rules, settings: this.settings, pins }, this);
  }

  satisfactionOf(id: string): AgentSatisfaction {
    return this.satisfactions.get(id)!;
  }

  seatsOf(project: string): number {
    return this.seats.get(project)!;
  }

  projectsPinnedFor(person: string): readonly string[] {
    return this.pinnedProjects.get(person) ?? NOBODY;
  }

  pinnedTo(project: string, side: 'engineer' | 'manager'): readonly string[] {
    return this.pinnedPeople[side].get(project) ?? NOBODY;
  }

  isRequired(project: string): boolean {
    return this.required.has(project) || this.pinnedTo(project, 'engineer').length > 0;
  }

  /** Whether these engineers keep the project's seats and quotas. Nobody at all does, unless it is required. */
  fits(project: string, engineers: readonly string[]): boolean {
    if (engineers.length === 0) return !this.isRequired(project);
    return (
      engineers.length <= this.seatsOf(project) &&
      this.teamRules.brokenQuotas(project, engineers).length === 0
    );
  }

  /** Each member's mu of a triple. */
  mus({ engineer, manager, project }: Triple): Record<Side, number> {
    return {
      engineer: this.satisfactionOf(engineer).mu(manager, project),
      manager: this.satisfactionOf(manager).mu(engineer, project),
      project: this.satisfactionOf(project).mu(engineer, manager),
    };
  }

  /** Whether the pins leave room for this person on this project. */
  pinsAllow(person: string, side: 'engineer' | 'manager', project: string): boolean {
    if (this.isPinnedAwayFrom(person, project)) return false;
    const places = side === 'manager' ? 1 : this.seatsOf(project);
    return this.projectsPinnedFor(person).includes(project) || this.pinnedTo(project, side).length < places;
  }

  /** Everything that speaks against a triple. An allowed triple has none. */
  objections(triple: Triple): Objection[] {
    return [...this.banObjections(triple), ...this.pinObjections(triple), ...this.floorObjections(triple)];
  }

  /** The person's other pins take up their whole load, which for an engineer is 1. */
  private isPinnedAwayFrom(person: string, project: string): boolean {
    const own = this.projectsPinnedFor(person);
    return own.length - Number(own.includes(project)) >= this.teamRules.loadOf(person);
  }

  private readAnswersAndForbids(): void {
    for (const side of SIDES) {
      const counts = candidateCountsOf(this.market, side);
      for (const agent of agentsOf(this.market, side)) {
        this.satisfactions.set(agent.id, agentSatisfaction(side, agent, counts, this.settings));
        for (const veto of agent.vetoes ?? []) this.addBan({ kind: 'veto', ids: [agent.id, veto].flat() });
      }
    }
    for (const ids of this.rules.forbids) this.addBan({ kind: 'forbid', ids });
  }

  private addBan(ban: Ban): void {
    const byPartner = this.bans.get(ban.ids[0]) ?? new Map<string, Ban[]>();
    this.bans.set(ban.ids[0], byPartner);
    append(byPartner, ban.ids[1], ban);
  }

  private banObjections({ engineer, manager, project }: Triple): Objection[] {
    const members = [engineer, manager, project];
    const objections: Objection[] = [];
    for (const member of members) {
      const byPartner = this.bans.get(member);
      if (!byPartner) continue;
      for (const { kind, ids } of members.flatMap((partner) => byPartner.get(partner) ?? [])) {
        if (!ids.every((id) => members.includes(id))) continue;
        objections.push(kind === 'veto' ? { kind, agent: member, against: ids.slice(1) } : { kind, ids });
      }
    }
    return objections;
  }

  private pinObjections(triple: Triple): Objection[] {
    const { project } = triple;
    return (['engineer', 'manager'] as const)
      .filter((side) => !this.pinsAllow(triple[side], side, project))
      .map((side) => {
        const person = triple[side];
        if (!this.isPinnedAwayFrom(person, project))
          return { kind: 'no-room', person, project, pinned: this.pinnedTo(project, side) };
        const pinnedTo = this.projectsPinnedFor(person).find((pinned) => pinned !== project)!;
        return { kind: 'pinned-elsewhere', person, pinnedTo, project };
      });
  }

  private floorObjections(triple: Triple): Objection[] {
    const { floor } = this.settings;
    if (floor === null) return [];
    const mus = this.mus(triple);
    return SIDES.filter(
      (side) => mus[side] <= floor + TOLERANCE && !this.satisfactionOf(triple[side]).silent,
    ).map((side) => {
      const partners = SIDES.filter((other) => other !== side).map((other) => triple[other]);
      return { kind: 'floor', agent: triple[side], partners, satisfaction: mus[side], floor };
    });
  }
}

const NOBODY: readonly string[] = [];
