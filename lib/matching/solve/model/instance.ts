import type { Side } from '../../market/types';
import { UNSET_FLOAT } from '../unset-float';
import { BANNED, HAS_EXCEPTION, type Links, type PairTable } from './pair-table';
import type { Scoring } from './scoring';
import type { TeamShapes } from './team-shapes';

export const NOBODY = -1;
/** The value of a triple that is not allowed. */
export const NOT_ALLOWED = -1;

/** One side's agents, numbered in the order of hash(seal, id). Every tie is broken by these numbers. */
export interface SideTable {
  ids: string[];
  count: number;
  /** How many are not silent. */
  speakers: number;
  /** Mu with two unlisted partners, before it is held at 0. */
  base: Float64Array;
  /** Mu must be above this. Negative where no floor applies. */
  floor: Float64Array;
  /** An engineer's pinned project, and a project's pinned manager. A manager's pins are found from the projects. */
  pin: Int32Array;
  /** For placing an engineer, or for staffing a project. */
  bonus: Float64Array;
}

/** What combinations, pair vetoes and three-id forbids say of one triple. */
export type Exception = Partial<Record<Side, number>> & { banned?: true };

/** Up to one agent from each side. */
export type Members = Partial<Record<Side, number>>;

export interface Tables {
  engineers: SideTable;
  managers: SideTable;
  projects: SideTable;
  shapes: TeamShapes;
  scoring: Scoring;
  loads: Int32Array;
  pinnedEngineers: number[][];
  engineerManager: PairTable;
  engineerProject: PairTable;
  managerProject: PairTable;
  /** By the slot of a manager and a project, then by engineer in ascending order. */
  exceptions: Map<number, Map<number, Exception>>;
  /** Any two scores differ by a multiple of this. 0 when there is no such step. */
  scoreStep: number;
}

/** A market in numbers. Mu is a base plus two pair gains, so no cube of triples is ever stored. */
export class Instance {
  readonly engineers: SideTable;
  readonly managers: SideTable;
  readonly projects: SideTable;
  readonly shapes: TeamShapes;
  readonly scoring: Scoring;
  readonly seats: Int32Array;
  readonly loads: Int32Array;
  readonly pinnedEngineers: number[][];
  /** The seats, and the part of each load, that no pin has taken. */
  readonly openSeats: Int32Array;
  readonly openLoads: Int32Array;
  readonly engineerManager: PairTable;
  readonly engineerProject: PairTable;
  readonly managerProject: PairTable;
  readonly exceptions: Tables['exceptions'];
  readonly scoreStep: number;
  readonly agentCount: number;
  /** False for the paper's kind of market, where a matching is simply triples that share nobody. */
  readonly hasTeams: boolean;
  readonly hasTeamBonuses: boolean;
  readonly hasFloor: boolean;
  /** A veto, a forbid or the floor may keep an engineer from a manager. */
  readonly refusesSome: boolean;
  /** The most that bonuses can add to the score for one more seat filled. */
  readonly mostBonus: number;
  /** Links by what they add to a value: where the score is to be found. */
  readonly mutual: Record<
    | 'managersOfEngineer'
    | 'projectsOfEngineer'
    | 'engineersOfManager'
    | 'projectsOfManager'
    | 'engineersOfProject',
    Links[]
  >;
  /** Engineers by the manager's or the project's own gain: where blocking is to be found. */
  readonly wanted: Record<'byManager' | 'byProject', Links[]>;

  /** By manager: the projects about which anything at all was said. */
  readonly linkedProjects: Int32Array[];

  /** These spare the hottest function of all the lookups that most markets do not need. */
  private readonly isPlain: boolean;
  private readonly isValueTheMean: boolean;

  /** The three mu of the triple that `evaluate` saw last. Fields, so that the hot loops allocate nothing. */
  engineerMu = UNSET_FLOAT;
  managerMu = UNSET_FLOAT;
  projectMu = UNSET_FLOAT;

  constructor(tables: Tables) {
    this.engineers = tables.engineers;
    this.managers = tables.managers;
    this.projects = tables.projects;
    this.shapes = tables.shapes;
    this.scoring = tables.scoring;
    this.seats = tables.shapes.seats;
    this.loads = tables.loads;
    this.openLoads = this.loads.slice();
    for (const manager of this.projects.pin) if (manager !== NOBODY) this.openLoads[manager]--;
    this.pinnedEngineers = tables.pinnedEngineers;
    this.openSeats = this.seats.map((seats, project) => seats - this.pinnedEngineers[project].length);
    this.engineerManager = tables.engineerManager;
    this.engineerProject = tables.engineerProject;
    this.managerProject = tables.managerProject;
    this.exceptions = tables.exceptions;
    this.scoreStep = tables.scoreStep;
    this.agentCount = this.engineers.count + this.managers.count + this.projects.count;
    this.hasTeams =
      this.seats.some(
        (seats, project) =>
          Math.max(seats, this.shapes.leastSize[project]) > 1 || this.shapes.isShaped(project),
      ) || this.loads.some((load) => load > 1);
    const teamBonus = greatest(this.projects.bonus) + greatest(this.managerProject.bonus);
    this.mostBonus = teamBonus + greatest(this.engineers.bonus) + greatest(this.engineerProject.bonus);
    this.isValueTheMean = this.mostBonus === 0 && this.scoring.fairness === 0;
    this.hasTeamBonuses = teamBonus > 0;
    this.hasFloor = [this.engineers, this.managers, this.projects].some(({ floor }) =>
      floor.some((least) => least >= 0),
    );
    this.refusesSome =
      this.hasFloor || [this.engineerManager, this.managerProject].some(({ flags }) => flags.some(Boolean));
    this.isPlain =
      !this.refusesSome &&
      !this.engineerProject.flags.some(Boolean) &&
      !this.shapes.barred.some(Boolean) &&
      [this.engineers, this.projects].every(({ pin }) => pin.every((pinned) => pinned === NOBODY));
    this.mutual = {
      managersOfEngineer: this.engineerManager.linksOf('row', 'worth'),
      projectsOfEngineer: this.engineerProject.linksOf('row', 'worth'),
      engineersOfManager: this.engineerManager.linksOf('column', 'worth'),
      projectsOfManager: this.managerProject.linksOf('row', 'worth'),
      engineersOfProject: this.engineerProject.linksOf('column', 'worth'),
    };
    this.linkedProjects = this.managerProject.linkedColumns();
    this.wanted = {
      byManager: this.engineerManager.linksOf('column', 'own'),
      byProject: this.engineerProject.linksOf('column', 'own'),
    };
  }

  /** Whether the pins let this manager lead this project. */
  mayLead(manager: number, project: number): boolean {
    const pinned = this.projects.pin[project];
    return pinned === NOBODY ? this.openLoads[manager] > 0 : pinned === manager;
  }

  /** What the score gains once this manager has a team on this project. */
  teamBonus(manager: number, project: number): number {
    if (!this.hasTeamBonuses) return 0;
    return (
      this.projects.bonus[project] + this.managerProject.bonus[this.managerProject.slot(manager, project)]
    );
  }

  /** Unlike `evaluate`, it leaves the three mu as they were. */
  isAllowed(engineer: number, manager: number, project: number): boolean {
    const { engineerMu, managerMu, projectMu } = this;
    const value = this.evaluate(engineer, manager, project);
    this.engineerMu = engineerMu;
    this.managerMu = managerMu;
    this.projectMu = projectMu;
    return value !== NOT_ALLOWED;
  }

  /** What a triple adds to the score. NOT_ALLOWED also where a quota leaves the engineer no place on the project. */
  evaluate(engineer: number, manager: number, project: number): number {
    const { engineerManager, engineerProject, managerProject } = this;
    const withManager = engineerManager.slot(engineer, manager);
    const withProject = engineerProject.slot(engineer, project);
    const heads = managerProject.slot(manager, project);
    const engineerMu =
      this.engineers.base[engineer] +
      engineerManager.rowGain[withManager] +
      engineerProject.rowGain[withProject];
    const managerMu =
      this.managers.base[manager] + engineerManager.columnGain[withManager] + managerProject.rowGain[heads];
    const projectMu =
      this.projects.base[project] +
      engineerProject.columnGain[withProject] +
      managerProject.columnGain[heads];
    this.engineerMu = engineerMu < 0 ? 0 : engineerMu;
    this.managerMu = managerMu < 0 ? 0 : managerMu;
    this.projectMu = projectMu < 0 ? 0 : projectMu;
    if (!this.isPlain && !this.applyRules(engineer, manager, project, withManager, withProject, heads))
      return NOT_ALLOWED;
    const mean = (this.engineerMu + this.managerMu + this.projectMu) / 3;
    return this.isValueTheMean ? mean : this.scored(mean, engineer, withProject);
  }

  /** Whether a triple with these slots is allowed. An exception replaces its mu. */
  private applyRules(
    engineer: number,
    manager: number,
    project: number,
    withManager: number,
    withProject: number,
    heads: number,
  ): boolean {
    const { engineers, engineerManager } = this;
    const pin = engineers.pin[engineer];
    if (pin === NOBODY ? this.openSeats[project] === 0 : pin !== project) return false;
    const flags = engineerManager.flags[withManager];
    if ((flags | this.engineerProject.flags[withProject] | this.managerProject.flags[heads]) & BANNED)
      return false;
    if (flags & HAS_EXCEPTION) {
      const exception = this.exceptions.get(heads)?.get(engineer);
      if (exception?.banned) return false;
      this.engineerMu = exception?.engineer ?? this.engineerMu;
      this.managerMu = exception?.manager ?? this.managerMu;
      this.projectMu = exception?.project ?? this.projectMu;
    }
    return (
      this.engineerMu > engineers.floor[engineer] &&
      this.managerMu > this.managers.floor[manager] &&
      this.projectMu > this.projects.floor[project] &&
      this.mayLead(manager, project) &&
      this.shapes.barred[project]?.[engineer] !== 1
    );
  }

  private scored(mean: number, engineer: number, pairSlot: number): number {
    const { fairness, scale } = this.scoring;
    const value = (mean + fairness * this.engineerMu * (2 - this.engineerMu)) * scale;
    return this.mostBonus > 0
      ? value + this.engineers.bonus[engineer] + this.engineerProject.bonus[pairSlot]
      : value;
  }

  /** The engineers whose triple with this pair does not follow the formula. */
  exceptionalEngineers(pairSlot: number): Iterable<number> {
    return this.exceptions.get(pairSlot)?.keys() ?? [];
  }
}

const greatest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), 0);

/** Each engineer's project and each project's manager, or NOBODY. */
export interface Matching {
  projectOf: Int32Array;
  leadOf: Int32Array;
}

export function emptyMatching({ engineers, projects }: Instance): Matching {
  return {
    projectOf: new Int32Array(engineers.count).fill(NOBODY),
    leadOf: new Int32Array(projects.count).fill(NOBODY),
  };
}

/** By manager: how many more projects they can take, beyond their pins and these leads. */
export function spareLoads({ openLoads, projects }: Instance, { leadOf }: Matching): Int32Array {
  const spare = openLoads.slice();
  leadOf.forEach((manager, project) => {
    if (manager !== NOBODY && projects.pin[project] === NOBODY) spare[manager]--;
  });
  return spare;
}

export function copyMatching({ projectOf, leadOf }: Matching): Matching {
  return { projectOf: projectOf.slice(), leadOf: leadOf.slice() };
}

export function indicesBelow(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
