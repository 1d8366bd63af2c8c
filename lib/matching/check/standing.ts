import type { Team } from '../market/types';
import { append } from './append';
import type { Judge, Triple } from './judge';

/** What the manager and the project would each give up to take an engineer. */
export interface Sacrifice {
  manager: number;
  project: number;
  replaces: string | null;
}

const NOTHING: Sacrifice = { manager: 0, project: 0, replaces: null };

/** Where everyone stands in a matching, and which moves from there the rules would accept. */
export class Standing {
  private readonly satisfactions = new Map<string, number>();
  /** By project and by engineer. */
  private readonly teams = new Map<string, Team>();
  private readonly led = new Map<string, Team[]>();
  /** By project: its manager's mean mu there, and what each member is worth to the two. */
  private readonly leadsMean = new Map<string, number>();
  private readonly members = new Map<string, Sacrifice[]>();

  constructor(
    private readonly judge: Judge,
    teams: Team[],
  ) {
    for (const team of teams) {
      const { manager, project, engineers } = team;
      const members = engineers.map((engineer) => {
        const mus = judge.mus({ engineer, manager, project });
        this.teams.set(engineer, team);
        this.satisfactions.set(engineer, mus.engineer);
        return { manager: mus.manager, project: mus.project, replaces: engineer };
      });
      this.teams.set(project, team);
      this.members.set(project, members);
      this.leadsMean.set(project, mean(members, 'manager'));
      this.satisfactions.set(project, mean(members, 'project'));
      append(this.led, manager, team);
    }
    for (const [manager, led] of this.led) {
      const members = led.flatMap(({ project }) => this.members.get(project)!);
      this.satisfactions.set(manager, mean(members, 'manager'));
    }
  }

  satisfactionOf(id: string): number {
    return this.satisfactions.get(id) ?? 0;
  }

  /** Of an engineer or a project. */
  teamOf(id: string): Team | undefined {
    return this.teams.get(id);
  }

  projectsLedBy(manager: string): string[] {
    return (this.led.get(manager) ?? []).map(({ project }) => project);
  }

  /** What a manager gives up to lead one more project. Infinity when the rules let them give up nothing. */
  stakeOf(manager: string, isProjectStaffed: boolean): number {
    const { judge } = this;
    const led = this.projectsLedBy(manager);
    if (led.length < judge.teamRules.loadOf(manager)) return 0;
    return led
      .filter((project) => !judge.projectsPinnedFor(manager).includes(project))
      .filter((project) => isProjectStaffed || !judge.isRequired(project))
      .reduce((least, project) => Math.min(least, this.leadsMean.get(project)!), Infinity);
  }

  /** What a team's own manager and project could give up for a newcomer: nothing for an empty seat, or a member. */
  sacrificesWithin({ project, engineers }: Team): Sacrifice[] {
    const replaceable = this.members.get(project)!.filter(({ replaces }) => this.isReplaceable(replaces!));
    return engineers.length < this.judge.seatsOf(project) ? [NOTHING, ...replaceable] : replaceable;
  }

  /** Whether an engineer from elsewhere can take this member's place, or with null an empty one. */
  canEnter(engineer: string, project: string, replaces: string | null): boolean {
    const { judge } = this;
    if (judge.teamRules.listWith(engineer)) return false;
    const staying = (this.teamOf(project)?.engineers ?? []).filter((member) => member !== replaces);
    if (!judge.fits(project, [...staying, engineer])) return false;
    const present = this.teamOf(engineer);
    if (!present) return true;
    const left = present.engineers.filter((member) => member !== engineer);
    return (
      judge.fits(present.project, left) ||
      (replaces !== null && judge.fits(present.project, [...left, replaces]))
    );
  }

  /** For a manager who does not lead the project: everyone who would then be on it must be allowed with them. */
  hasWayUnderNewManager({ engineer, manager, project }: Triple): boolean {
    const team = this.teamOf(project)?.engineers ?? [];
    const refused: string[] = [];
    for (const member of team) {
      const isRefused = this.judge.objections({ engineer: member, manager, project }).length > 0;
      if (isRefused && refused.push(member) > 1) return false;
    }
    if (team.includes(engineer)) return refused.length === 0;
    if (refused.length === 0 && this.canEnter(engineer, project, null)) return true;
    return (refused.length > 0 ? refused : team).some(
      (member) => this.isReplaceable(member) && this.canEnter(engineer, project, member),
    );
  }

  private isReplaceable(engineer: string): boolean {
    return this.judge.projectsPinnedFor(engineer).length === 0 && !this.judge.teamRules.listWith(engineer);
  }
}

function mean(members: Sacrifice[], side: 'manager' | 'project'): number {
  return members.reduce((sum, member) => sum + member[side], 0) / members.length;
}
