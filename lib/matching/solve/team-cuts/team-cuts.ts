import type { Instance } from '../model/instance';
import { UNSET_FLOAT } from '../unset-float';

/**
 * A threat that some team of a stable matching must answer: by giving its engineer so much mu, by giving its manager
 * or its project so high a mean, or by being its manager's team on its project.
 */
export interface TeamCut {
  engineer: number;
  manager: number;
  project: number;
  engineerNeed: number;
  managerNeed: number;
  projectNeed: number;
}

/** Under quotas, `together` lists or a floor, whether an engineer has a way in turns on who else is on a team. */
export const takesTeamCuts = ({ hasTeams, hasFloor, shapes }: Instance) =>
  hasTeams && !hasFloor && !shapes.bindsEngineers && shapes.lists.length === 0;

/** The cut of the triple that `instance` evaluated last, each of whose mu must be above the limit. */
export function cutOf(
  instance: Instance,
  engineer: number,
  manager: number,
  project: number,
  limit: number,
): TeamCut {
  return {
    engineer,
    manager,
    project,
    engineerNeed: instance.engineerMu - limit,
    managerNeed: instance.managerMu - limit,
    projectNeed: instance.projectMu - limit,
  };
}

export const NO_CUTS: number[] = [];

/** What a list of cuts pays a team for answering them. Agents have their numbers in the instance. */
export class TeamCuts {
  /** By agent: the places in the list of the cuts that name them. */
  readonly ofEngineer: number[][];
  private readonly ofManager: number[][];
  private readonly ofProject: number[][];
  /** By agent: the sum of those cuts' prices. */
  readonly mostToEngineer: Float64Array;
  readonly mostToManager: Float64Array;
  readonly mostToProject: Float64Array;
  readonly prices: Float64Array;
  total = UNSET_FLOAT;
  /** What the pair that `select` chose is paid, whoever is on its team. */
  sure = UNSET_FLOAT;
  /** The cuts with a price that its manager's mean can answer, and then those that its project's can. */
  private readonly open: Int32Array;
  managerCount = 0;
  openCount = 0;

  constructor(
    private readonly instance: Instance,
    readonly list: TeamCut[],
  ) {
    const by = (side: 'engineer' | 'manager' | 'project', count: number) => {
      const places = Array<number[]>(count).fill(NO_CUTS);
      list.forEach((cut, place) => (places[cut[side]] = [...places[cut[side]], place]));
      return places;
    };
    const { engineers, managers, projects } = instance;
    this.ofEngineer = by('engineer', engineers.count);
    this.ofManager = by('manager', managers.count);
    this.ofProject = by('project', projects.count);
    this.mostToEngineer = new Float64Array(engineers.count);
    this.mostToManager = new Float64Array(managers.count);
    this.mostToProject = new Float64Array(projects.count);
    this.prices = new Float64Array(list.length);
    this.open = new Int32Array(list.length);
  }

  /** The cuts' prices start at `first`. */
  setPrices(prices: Float64Array, first: number): this {
    const { list, mostToEngineer, mostToManager, mostToProject } = this;
    for (const { engineer, manager, project } of list)
      mostToEngineer[engineer] = mostToManager[manager] = mostToProject[project] = 0;
    this.total = 0;
    for (let place = 0; place < list.length; place++) {
      const price = (this.prices[place] = prices[first + place]);
      mostToEngineer[list[place].engineer] += price;
      mostToManager[list[place].manager] += price;
      mostToProject[list[place].project] += price;
      this.total += price;
    }
    return this;
  }

  /** The cut's own pair is paid once, as a team, and so is not paid again for its engineer. */
  isAnsweredByEngineer(place: number, manager: number, project: number, mu: number): boolean {
    const cut = this.list[place];
    return mu >= cut.engineerNeed && (cut.manager !== manager || cut.project !== project);
  }

  paidForEngineer(engineer: number, manager: number, project: number, mu: number): number {
    let paid = 0;
    for (const place of this.ofEngineer[engineer])
      if (this.isAnsweredByEngineer(place, manager, project, mu)) paid += this.prices[place];
    return paid;
  }

  namesHeadOf(manager: number, project: number): boolean {
    return this.ofManager[manager].length + this.ofProject[project].length > 0;
  }

  /** Turns to a pair, none of whose engineers gives its manager or its project more than these. */
  select(manager: number, project: number, managerMost: number, projectMost: number): void {
    const { list, prices, open } = this;
    this.sure = this.openCount = 0;
    for (const place of this.ofManager[manager]) {
      if (this.holdsManager(place, project)) this.sure += prices[place];
      else if (prices[place] > 0 && list[place].managerNeed <= managerMost) open[this.openCount++] = place;
    }
    this.managerCount = this.openCount;
    for (const place of this.ofProject[project]) {
      const isOpen = prices[place] > 0 && list[place].projectNeed <= projectMost;
      if (isOpen && list[place].manager !== manager) open[this.openCount++] = place;
    }
  }

  /** What the selected pair is paid, beyond what is sure, for a team with these means. */
  paidForMeans(managerMean: number, projectMean: number): number {
    const { list, prices, open } = this;
    let paid = 0;
    for (let at = 0; at < this.openCount; at++) {
      const cut = list[open[at]];
      if (at < this.managerCount ? managerMean >= cut.managerNeed : projectMean >= cut.projectNeed)
        paid += prices[open[at]];
    }
    return paid;
  }

  /** The cuts that a team with these means answers through its manager or its project. */
  answeredBy(manager: number, project: number, managerMean: number, projectMean: number): number[] {
    const { list } = this;
    const answered: number[] = [];
    for (const place of this.ofManager[manager])
      if (this.holdsManager(place, project) || managerMean >= list[place].managerNeed) answered.push(place);
    for (const place of this.ofProject[project])
      if (list[place].manager !== manager && projectMean >= list[place].projectNeed) answered.push(place);
    return answered;
  }

  /** A project answers a cut of its manager's if it is the cut's own, or one that they may be unable to leave. */
  private holdsManager(place: number, project: number): boolean {
    return this.list[place].project === project || this.instance.shapes.mustRun[project] === 1;
  }
}
