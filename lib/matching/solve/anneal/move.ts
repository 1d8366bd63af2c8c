import type { Board } from '../model/board';
import { IndexSet } from '../model/index-set';
import { NOBODY, NOT_ALLOWED, type Instance } from '../model/instance';

/** What a filled seat adds to the annealer's objective, so that seats come before the score. */
export const seatWorth = ({ mostBonus }: Instance) => 2 * (1 + mostBonus);

/**
 * A change to a board, in stages of rising cost. `seat` and `lead` only write the two assignment arrays, which is
 * enough for `gain`. Most moves end there with `cancel`. The rest are `apply`-ed, and then kept or `revert`-ed.
 */
export class Move {
  readonly engineers: IndexSet;
  readonly managers: IndexSet;
  readonly projects: IndexSet;
  private readonly formerProject: Int32Array;
  private readonly formerLead: Int32Array;
  private readonly seatWorth: number;

  constructor(private readonly board: Board) {
    const { engineers, managers, projects } = board.instance;
    this.engineers = new IndexSet(engineers.count);
    this.managers = new IndexSet(managers.count);
    this.projects = new IndexSet(projects.count);
    this.formerProject = new Int32Array(engineers.count);
    this.formerLead = new Int32Array(projects.count);
    this.seatWorth = seatWorth(board.instance);
  }

  begin(): void {
    this.engineers.size = this.managers.size = this.projects.size = 0;
  }

  seat(engineer: number, project: number): void {
    this.touchEngineer(engineer);
    this.touchProject(this.board.projectOf[engineer]);
    this.touchProject(project);
    this.board.projectOf[engineer] = project;
  }

  lead(project: number, manager: number): void {
    this.touchProject(project);
    for (const engineer of this.board.seated[project]) this.touchEngineer(engineer);
    if (manager !== NOBODY) this.managers.add(manager);
    this.board.leadOf[project] = manager;
  }

  /** The change in the score and in the seats filled. */
  gain(): number {
    const { instance, projectOf, leadOf, tripleValue } = this.board;
    const { seatWorth } = this;
    let gain = instance.hasTeamBonuses ? this.teamBonusGain() : 0;
    for (let index = 0; index < this.engineers.size; index++) {
      const engineer = this.engineers.items[index];
      if (tripleValue[engineer] !== NOT_ALLOWED) gain -= seatWorth + tripleValue[engineer];
      const project = projectOf[engineer];
      if (project === NOBODY || leadOf[project] === NOBODY) continue;
      const value = instance.evaluate(engineer, leadOf[project], project);
      if (value !== NOT_ALLOWED) gain += seatWorth + value;
    }
    return gain;
  }

  cancel(): void {
    this.exchangeWithFormer();
  }

  apply(): void {
    const { board, engineers, managers, projects } = this;
    for (let index = 0; index < engineers.size; index++) {
      const engineer = engineers.items[index];
      const [from, to] = [this.formerProject[engineer], board.projectOf[engineer]];
      if (from === to) continue;
      if (from !== NOBODY) remove(board.seated[from], engineer);
      if (to === NOBODY) board.clearEngineer(engineer);
      else board.seated[to].push(engineer);
    }
    for (let index = 0; index < projects.size; index++) {
      const project = projects.items[index];
      const from = this.formerLead[project];
      const to = board.leadOf[project];
      if (from !== to && from !== NOBODY) remove(board.led[from], project);
      if (from !== to && to !== NOBODY) board.led[to].push(project);
      board.refresh(project);
    }
    for (let index = 0; index < managers.size; index++) board.refreshStakes(managers.items[index]);
  }

  revert(): void {
    this.exchangeWithFormer();
    this.apply();
  }

  private teamBonusGain(): number {
    const { instance, projectOf, leadOf, seated, teamSize } = this.board;
    const movers = this.engineers.items.subarray(0, this.engineers.size);
    let gain = 0;
    for (const project of this.projects.items.subarray(0, this.projects.size)) {
      const manager = leadOf[project];
      const worksHere = (engineer: number) =>
        projectOf[engineer] === project && instance.isAllowed(engineer, manager, project);
      if (teamSize[project] > 0) gain -= instance.teamBonus(this.formerLead[project], project);
      if (manager !== NOBODY && (seated[project].some(worksHere) || movers.some(worksHere)))
        gain += instance.teamBonus(manager, project);
    }
    return gain;
  }

  private exchangeWithFormer(): void {
    exchange(this.engineers, this.board.projectOf, this.formerProject);
    exchange(this.projects, this.board.leadOf, this.formerLead);
  }

  private touchEngineer(engineer: number): void {
    if (this.engineers.add(engineer)) this.formerProject[engineer] = this.board.projectOf[engineer];
  }

  private touchProject(project: number): void {
    if (project === NOBODY || !this.projects.add(project)) return;
    const manager = (this.formerLead[project] = this.board.leadOf[project]);
    if (manager !== NOBODY) this.managers.add(manager);
  }
}

function exchange({ items, size }: IndexSet, current: Int32Array, former: Int32Array): void {
  for (let index = 0; index < size; index++) {
    const item = items[index];
    const kept = current[item];
    current[item] = former[item];
    former[item] = kept;
  }
}

function remove(items: number[], item: number): void {
  items[items.indexOf(item)] = items[items.length - 1];
  items.pop();
}
