import { BOARD_COST } from '../work-costs';
import { emptyMatching, NOBODY, NOT_ALLOWED, type Instance, type Matching } from './instance';

/**
 * A matching that can be changed, with everyone's satisfaction kept up to date. An engineer may sit in a project
 * that has no manager, or where the triple is not allowed. That engineer is idle, and counts as unplaced.
 */
export class Board implements Matching {
  readonly projectOf: Int32Array;
  readonly leadOf: Int32Array;
  /** By manager: the projects that have it as their lead, with a team or not. */
  readonly led: number[][];
  readonly seated: number[][];
  /** The value of each engineer's triple, or NOT_ALLOWED for one who is idle or has no seat. */
  readonly tripleValue: Float64Array;
  /** Each project's engineers who are not idle. */
  readonly teamSize: Int32Array;
  readonly engineerNow: Float64Array;
  readonly projectNow: Float64Array;
  /** What a manager gives up to lead another project that is staffed, or one that is not. Infinity if nothing may go. */
  readonly stake: Float64Array;
  readonly stakeForUnstaffed: Float64Array;
  /** The manager's and the project's mu of each engineer's triple. */
  readonly managerMuOf: Float64Array;
  readonly projectMuOf: Float64Array;
  /** Spent on trying teams against the quotas. Whoever asked for that collects it. */
  work = 0;
  /** By project: its manager's mean mu there. */
  private readonly leadsMean: Float64Array;
  private readonly trial: Int32Array;

  constructor(readonly instance: Instance) {
    const { engineers, managers, projects } = instance;
    ({ projectOf: this.projectOf, leadOf: this.leadOf } = emptyMatching(instance));
    this.led = managers.ids.map(() => []);
    this.seated = projects.ids.map(() => []);
    this.tripleValue = new Float64Array(engineers.count).fill(NOT_ALLOWED);
    this.teamSize = new Int32Array(projects.count);
    this.engineerNow = new Float64Array(engineers.count);
    this.projectNow = new Float64Array(projects.count);
    this.stake = new Float64Array(managers.count);
    this.stakeForUnstaffed = new Float64Array(managers.count);
    this.managerMuOf = new Float64Array(engineers.count);
    this.projectMuOf = new Float64Array(engineers.count);
    this.leadsMean = new Float64Array(projects.count);
    this.trial = new Int32Array(engineers.count + 1);
  }

  load({ projectOf, leadOf }: Matching): this {
    this.projectOf.set(projectOf);
    this.leadOf.set(leadOf);
    for (const led of this.led) led.length = 0;
    for (const seated of this.seated) seated.length = 0;
    projectOf.forEach((project, engineer) => {
      if (project === NOBODY) this.clearEngineer(engineer);
      else this.seated[project].push(engineer);
    });
    leadOf.forEach((manager, project) => {
      if (manager !== NOBODY) this.led[manager].push(project);
      this.refresh(project);
    });
    for (let manager = 0; manager < this.led.length; manager++) this.refreshStakes(manager);
    return this;
  }

  /** Makes an agent of a side (0, 1 or 2) who has no team here compare offers with this satisfaction. */
  suppose(side: number, agent: number, satisfaction: number): void {
    if (side === 1) this.stake[agent] = this.stakeForUnstaffed[agent] = satisfaction;
    else (side === 0 ? this.engineerNow : this.projectNow)[agent] = satisfaction;
  }

  clearEngineer(engineer: number): void {
    this.tripleValue[engineer] = NOT_ALLOWED;
    this.engineerNow[engineer] = 0;
  }

  /** An engineer's project, or NOBODY for one who is idle. */
  workplaceOf(engineer: number): number {
    return this.tripleValue[engineer] === NOT_ALLOWED ? NOBODY : this.projectOf[engineer];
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
    this.leadsMean[project] = size > 0 ? managerSum / size : 0;
  }

  /** Call after the manager's projects are refreshed. */
  refreshStakes(manager: number): void {
    const { loads, projects, shapes } = this.instance;
    const led = this.led[manager];
    let teams = 0;
    let stake = Infinity;
    let stakeForUnstaffed = Infinity;
    for (let place = 0; place < led.length && led.length >= loads[manager]; place++) {
      const project = led[place];
      if (this.teamSize[project] > 0) teams++;
      if (projects.pin[project] === manager) continue;
      stake = Math.min(stake, this.leadsMean[project]);
      if (shapes.isRequired[project] === 0)
        stakeForUnstaffed = Math.min(stakeForUnstaffed, this.leadsMean[project]);
    }
    const hasRoom = teams < loads[manager];
    this.stake[manager] = hasRoom ? 0 : stake;
    this.stakeForUnstaffed[manager] = hasRoom ? 0 : stakeForUnstaffed;
  }

  /** Whether a project's engineers would fit it after one leaves and one joins. Either may be NOBODY. */
  fitsAfter(project: number, leaver: number, joiner: number): boolean {
    let size = this.gatherTeam(project, leaver);
    if (joiner !== NOBODY) this.trial[size++] = joiner;
    return this.instance.shapes.misfit(project, this.trial, size) === 0;
  }

  /** By how many people a project's team misses its pins, quotas and `together` lists. */
  breach(project: number): number {
    const { pinnedEngineers, shapes } = this.instance;
    const isPlain = !shapes.bindsEngineers && shapes.lists.length === 0;
    let breach = isPlain
      ? Number(shapes.mustRun[project] > this.teamSize[project])
      : shapes.breach(project, this.trial, this.gatherTeam(project, NOBODY));
    for (const engineer of pinnedEngineers[project]) if (this.workplaceOf(engineer) !== project) breach++;
    return breach;
  }

  /** The same over the whole board, with the seats and loads that are exceeded. 0 for a valid matching. */
  totalBreach(): number {
    const { loads, seats } = this.instance;
    let breach = 0;
    this.teamSize.forEach(
      (size, project) => (breach += this.breach(project) + Number(size > seats[project])),
    );
    this.led.forEach((led, manager) => {
      if (led.length <= loads[manager]) return;
      breach += Math.max(0, led.filter((project) => this.teamSize[project] > 0).length - loads[manager]);
    });
    return breach;
  }

  figures(): { filled: number; score: number } {
    let filled = 0;
    let score = 0;
    for (const value of this.tripleValue) {
      if (value === NOT_ALLOWED) continue;
      filled++;
      score += value;
    }
    for (let project = 0; this.instance.hasTeamBonuses && project < this.leadOf.length; project++) {
      if (this.teamSize[project] > 0) score += this.instance.teamBonus(this.leadOf[project], project);
    }
    return { filled, score };
  }

  /** The model's total, which fairness and bonuses have no part in. */
  total(): number {
    return this.engineerNow.reduce((sum, mu, engineer) => {
      const isPlaced = this.tripleValue[engineer] !== NOT_ALLOWED;
      return isPlaced ? sum + (mu + this.managerMuOf[engineer] + this.projectMuOf[engineer]) / 3 : sum;
    }, 0);
  }

  /** A copy without idle engineers, and without managers who have no team. */
  toMatching(): Matching {
    return {
      projectOf: this.projectOf.map((_, engineer) => this.workplaceOf(engineer)),
      leadOf: this.leadOf.map((manager, project) => (this.teamSize[project] === 0 ? NOBODY : manager)),
    };
  }

  private gatherTeam(project: number, leaver: number): number {
    const seated = this.seated[project];
    let size = 0;
    for (let place = 0; place < seated.length; place++) {
      const engineer = seated[place];
      if (engineer !== leaver && this.tripleValue[engineer] !== NOT_ALLOWED) this.trial[size++] = engineer;
    }
    this.work += BOARD_COST.team + BOARD_COST.teamPerMember * size;
    return size;
  }
}
