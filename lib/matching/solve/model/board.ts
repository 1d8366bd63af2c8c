import { emptyMatching, NOBODY, NOT_ALLOWED, type Instance, type Matching } from './instance';

/**
 * A matching that can be changed, with everyone's satisfaction kept up to date. An engineer may sit in a project
 * that has no manager, or where the triple is not allowed. That engineer is idle, and counts as unplaced.
 */
export class Board implements Matching {
  readonly projectOf: Int32Array;
  readonly leadOf: Int32Array;
  readonly projectLedBy: Int32Array;
  readonly seated: number[][];
  /** The value of each engineer's triple, or NOT_ALLOWED for one who is idle or has no seat. */
  readonly tripleValue: Float64Array;
  /** Each project's engineers who are not idle. */
  readonly teamSize: Int32Array;
  readonly engineerNow: Float64Array;
  readonly managerNow: Float64Array;
  readonly projectNow: Float64Array;
  /** The manager's and the project's mu of each engineer's triple. */
  readonly managerMuOf: Float64Array;
  readonly projectMuOf: Float64Array;

  constructor(readonly instance: Instance) {
    const { engineers, managers, projects } = instance;
    ({ projectOf: this.projectOf, leadOf: this.leadOf } = emptyMatching(instance));
    this.projectLedBy = new Int32Array(managers.count).fill(NOBODY);
    this.seated = projects.ids.map(() => []);
    this.tripleValue = new Float64Array(engineers.count).fill(NOT_ALLOWED);
    this.teamSize = new Int32Array(projects.count);
    this.engineerNow = new Float64Array(engineers.count);
    this.managerNow = new Float64Array(managers.count);
    this.projectNow = new Float64Array(projects.count);
    this.managerMuOf = new Float64Array(engineers.count);
    this.projectMuOf = new Float64Array(engineers.count);
  }

  load({ projectOf, leadOf }: Matching): this {
    this.projectOf.set(projectOf);
    this.leadOf.set(leadOf);
    this.projectLedBy.fill(NOBODY);
    this.managerNow.fill(0);
    for (const seated of this.seated) seated.length = 0;
    projectOf.forEach((project, engineer) => {
      if (project === NOBODY) this.clearEngineer(engineer);
      else this.seated[project].push(engineer);
    });
    leadOf.forEach((manager, project) => {
      if (manager !== NOBODY) this.projectLedBy[manager] = project;
      this.refresh(project);
    });
    return this;
  }

  clearEngineer(engineer: number): void {
    this.tripleValue[engineer] = NOT_ALLOWED;
    this.engineerNow[engineer] = 0;
  }

  /** Recomputes a project's team from `seated` and `leadOf`. */
  refresh(project: number): void {
    const { instance } = this;
    const manager = this.leadOf[project];
    let size = 0;
    let managerSum = 0;
    let projectSum = 0;
    for (const engineer of this.seated[project]) {
      const value = manager === NOBODY ? NOT_ALLOWED : instance.evaluate(engineer, manager, project);
      if (value === NOT_ALLOWED) {
        this.clearEngineer(engineer);
        continue;
      }
      size++;
      this.tripleValue[engineer] = value;
      this.engineerNow[engineer] = instance.engineerMu;
      managerSum += this.managerMuOf[engineer] = instance.managerMu;
      projectSum += this.projectMuOf[engineer] = instance.projectMu;
    }
    this.teamSize[project] = size;
    this.projectNow[project] = size > 0 ? projectSum / size : 0;
    if (manager !== NOBODY) this.managerNow[manager] = size > 0 ? managerSum / size : 0;
  }

  /** The smaller of the manager's and the project's gain from an allowed triple that gives them these mu. */
  sharedGain(manager: number, project: number, managerMu: number, projectMu: number): number {
    if (this.leadOf[project] !== manager) {
      return Math.min(managerMu - this.managerNow[manager], projectMu - this.projectNow[project]);
    }
    if (this.teamSize[project] < this.instance.seats[project]) return Math.min(managerMu, projectMu);
    let best = 0;
    for (const member of this.seated[project]) {
      const gain = Math.min(managerMu - this.managerMuOf[member], projectMu - this.projectMuOf[member]);
      if (gain > best && this.instance.engineers.pin[member] === NOBODY) best = gain;
    }
    return best;
  }

  /** How many of the people pinned to this project are not placed. */
  brokenPins(project: number): number {
    let broken = this.instance.projects.pin[project] !== NOBODY && this.teamSize[project] === 0 ? 1 : 0;
    for (const engineer of this.instance.pinnedEngineers[project]) {
      if (this.tripleValue[engineer] === NOT_ALLOWED) broken++;
    }
    return broken;
  }

  keepsPins(): boolean {
    return this.leadOf.every((_, project) => this.brokenPins(project) === 0);
  }

  score(): { filled: number; total: number } {
    let filled = 0;
    let total = 0;
    for (const value of this.tripleValue) {
      if (value === NOT_ALLOWED) continue;
      filled++;
      total += value;
    }
    return { filled, total };
  }

  /** A copy without idle engineers, and without managers who have no team. */
  toMatching(): Matching {
    return {
      projectOf: this.projectOf.map((project, engineer) =>
        this.tripleValue[engineer] === NOT_ALLOWED ? NOBODY : project,
      ),
      leadOf: this.leadOf.map((manager, project) => (this.teamSize[project] === 0 ? NOBODY : manager)),
    };
  }
}
