import { ruleKindOf } from '../check/findings';
import type { Judge } from '../check/judge';
import type { Vacancy, VacancyCause } from '../market/result';
import type { Team } from '../market/types';
import { TeamPicker } from './model/team-picker';
import { TeamShapes } from './model/team-shapes';

/** Shared among the projects. A very large market with many people left over is explained from a sample. */
const MOST_CANDIDATES = 300_000;

const CAUSE_OF = { veto: 'vetoes', forbid: 'forbids', pin: 'pins', floor: 'floor' } as const;

/** Each cause, told apart as finely as its message needs. */
const REASONS = {
  'no-manager': ['too-few-people', 'no manager is left'],
  'no-engineer': ['too-few-people', 'no engineer is left'],
  vetoes: ['vetoes', 'vetoes rule out the people who are left'],
  forbids: ['forbids', 'forbids rule out the people who are left'],
  pins: ['pins', 'pins rule out the people who are left'],
  floor: ['floor', 'placing any of the people who are left would put someone at or below the floor'],
  unmeetable: ['quotas', 'no team of these engineers could meet its quotas'],
  capped: ['quotas', 'a quota lets it have no more engineers'],
  quotas: ['quotas', 'its quotas cannot be kept with the people who are left'],
  loads: ['loads', 'every manager already leads as many projects as their load'],
  together: ['together', 'the people who are left must stay together, and cannot all join it'],
  stability: [
    'stability',
    'people are left, but no way was found to place them without more blocking than is tolerated',
  ],
  'cut-short': ['cut-short', 'the search was cut short before it placed the people who are left'],
} as const satisfies Record<string, [VacancyCause, string]>;
type Reason = keyof typeof REASONS;

/** Says, for each project with empty seats, why the people who are left do not take them. */
export function explainVacancies(judge: Judge, teams: Team[], wasCutShort: boolean): Vacancy[] {
  let leftovers: Leftovers | undefined;
  const teamOf = new Map(teams.map((team) => [team.project, team]));
  return judge.market.projects.flatMap(({ id: project, seats = 1 }, index): Vacancy[] => {
    const team = teamOf.get(project);
    const emptySeats = seats - (team?.engineers.length ?? 0);
    if (emptySeats <= 0) return [];
    const reason = (leftovers ??= new Leftovers(judge, teams)).reasonFor(index, team);
    const [why, cause] = REASONS[reason === 'stability' && wasCutShort ? 'cut-short' : reason];
    const state = team ? `has ${emptySeats} empty ${emptySeats === 1 ? 'seat' : 'seats'}` : 'is unstaffed';
    return [{ project, emptySeats, unstaffed: !team, why, message: `${project} ${state}: ${cause}.` }];
  });
}

/** The engineers who have no team, and the managers who could lead one more. Projects are named by their place. */
class Leftovers {
  private readonly everyone: string[];
  private readonly numberOf: Map<string, number>;
  private readonly engineers: string[];
  private readonly managers: string[];
  private readonly picker: TeamPicker;
  private readonly listlessPicker: TeamPicker;

  constructor(
    private readonly judge: Judge,
    teams: Team[],
  ) {
    const [engineers, managers, projects] = (['engineers', 'managers', 'projects'] as const).map((side) =>
      judge.market[side].map(({ id }) => id),
    );
    const held = new Map<string, number>();
    for (const id of teams.flatMap((team) => [team.manager, ...team.engineers]))
      held.set(id, (held.get(id) ?? 0) + 1);
    const hasRoom = (id: string) => (held.get(id) ?? 0) < judge.teamRules.loadOf(id);
    this.everyone = engineers;
    this.numberOf = new Map(engineers.map((id, number) => [id, number]));
    this.engineers = engineers.filter(hasRoom);
    this.managers = managers.filter(hasRoom);
    [this.picker, this.listlessPicker] = [judge.teamRules.lists, []].map(
      (lists) => new TeamPicker(new TeamShapes(judge, engineers, projects, lists), engineers.length),
    );
  }

  reasonFor(index: number, team: Team | undefined): Reason {
    const { judge, engineers } = this;
    const project = judge.market.projects[index].id;
    const members = team?.engineers ?? [];
    const quotas = judge.teamRules.quotasOn(project, []);
    if (team && quotas.some(({ group, max }) => group === undefined && max === members.length))
      return 'capped';
    if (!team && quotas.length > 0 && !this.canJoin(index, [], this.everyone, false)) return 'unmeetable';
    const managers = team ? [team.manager] : this.managers;
    const hasLoads = Object.keys(judge.rules.loads).length > 0;
    if (managers.length === 0 && !hasLoads) return 'no-manager';
    if (engineers.length === 0) return 'no-engineer';
    if (managers.length === 0) return 'loads';

    const found = new Set<Reason>();
    const most = Math.ceil(MOST_CANDIDATES / judge.market.projects.length);
    const sample = engineers.slice(0, most);
    for (const manager of managers.slice(0, Math.ceil(most / sample.length))) {
      const allowed = sample.filter((engineer) => {
        const [objection] = judge.objections({ engineer, manager, project });
        if (objection) found.add(CAUSE_OF[ruleKindOf(objection)]);
        return !objection;
      });
      if (allowed.length === 0) continue;
      if (this.canJoin(index, members, allowed, true)) return 'stability';
      if (this.canJoin(index, members, allowed, false)) found.add('together');
      else if (!this.canJoin(index, members, engineers, false)) return 'quotas';
    }
    // Then the floor, as the one cause that a change of settings can lift.
    return (
      (['together', 'floor', 'vetoes', 'forbids', 'pins'] as const).find((cause) => found.has(cause)) ??
      'quotas'
    );
  }

  /** Whether one or more of the candidates could join these members, in a team that fits the project. */
  private canJoin(project: number, members: string[], candidates: string[], keepsLists: boolean): boolean {
    const { numberOf } = this;
    const picker = keepsLists ? this.picker : this.listlessPicker;
    picker.clear();
    for (const id of members) picker.add(numberOf.get(id)!, 0, true);
    for (const id of candidates) picker.add(numberOf.get(id)!, 0, false);
    return picker.pick(project, members.length + 1, -Infinity) > -Infinity;
  }
}
