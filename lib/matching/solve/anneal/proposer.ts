import type { Board } from '../model/board';
import { indicesBelow, NOBODY, type Instance } from '../model/instance';
import type { Links } from '../model/pair-table';
import type { Random } from '../random';
import { UNSET_FLOAT } from '../unset-float';
import type { Breaches } from './breaches';
import type { Chain } from './chain';
import type { Move } from './move';
import type { ThreatPool } from './threat-pool';

/** A team's manager is moved this often, for each move of an engineer: it costs more and is seldom kept. */
const TEAM_LEAD_MOVES = 0.25;
/** With one seat a project it is moved in two ways, with or without the engineer. */
const SINGLE_LEAD_MOVES = 2;
/**
 * Where a move heads, as running totals out of `draws`: to a linked project, or to where a linked person works.
 * The rest go anywhere, so that every matching can be reached. Draw 0 takes an engineer out of its seat.
 */
const ENGINEER_HEADS = { toProject: 28, toManager: 55, draws: 64 };
const MANAGER_HEADS = { toProject: 4, toEngineer: 7, draws: 8 };

/** Given prices, this share of the engineers' moves become chains. One is given up if it would lose so many temperatures. */
const CHAINS = { share: 0.8, mostLoss: 4 };

/** Draws moves, mostly toward partners near the top of someone's list. Pinned people are never moved. */
export class Proposer {
  private readonly instance: Instance;
  private readonly freeEngineers: number[];
  private readonly freeManagers: number[];
  private readonly openProjects: number[];
  private readonly leadlessProjects: number[];
  private readonly engineerShare: number;
  /** What the move being drawn could lose and still be kept. */
  private mostLoss = UNSET_FLOAT;

  constructor(
    private readonly board: Board,
    private readonly move: Move,
    private readonly threats: ThreatPool,
    private readonly breaches: Breaches,
    private readonly random: Random,
    private readonly chain: Chain | null,
  ) {
    const { engineers, managers, projects, openSeats, openLoads, hasTeams } = (this.instance =
      board.instance);
    const unpinned = (pin: Int32Array) => indicesBelow(pin.length).filter((agent) => pin[agent] === NOBODY);
    this.openProjects = indicesBelow(projects.count).filter((project) => openSeats[project] > 0);
    this.leadlessProjects = unpinned(projects.pin);
    this.freeEngineers = this.openProjects.length > 0 ? unpinned(engineers.pin) : [];
    this.freeManagers =
      this.leadlessProjects.length > 0
        ? indicesBelow(managers.count).filter((manager) => openLoads[manager] > 0)
        : [];
    const leads = Math.min(
      this.freeManagers.reduce((sum, manager) => sum + openLoads[manager], 0),
      Math.max(this.freeManagers.length, this.leadlessProjects.length),
    );
    this.engineerShare =
      this.freeEngineers.length /
      (this.freeEngineers.length + leads * (hasTeams ? TEAM_LEAD_MOVES : SINGLE_LEAD_MOVES));
  }

  get movableCount(): number {
    return this.freeEngineers.length + this.freeManagers.length;
  }

  /** Writes one change into the move. It may be empty. `focus` is the share of changes aimed at faults. */
  propose(focus: number, temperature: number): void {
    const { random, threats } = this;
    this.mostLoss = CHAINS.mostLoss * temperature;
    const breached = this.breaches.projects;
    if (
      breached.length > 0 &&
      random.fraction() < focus &&
      (threats.violated.length === 0 || random.below(2) === 0)
    ) {
      this.mostLoss = Infinity;
      this.mend(random.pick(breached));
    } else if (threats.violated.length > 0 && random.fraction() < focus) {
      const { engineer, manager, project, penalty } = random.pick(threats.violated);
      this.mostLoss += penalty;
      const remedy = random.below(4);
      if (remedy === 0) this.unite(engineer, manager, project);
      else if (remedy === 1) this.moveEngineer(engineer, this.projectForEngineer(engineer));
      else if (remedy === 2)
        this.moveManager(manager, this.projectForManager(manager), random.below(2) === 0);
      else this.recruit(random.below(2) === 0 ? project : this.someProjectOf(manager));
    } else if (random.fraction() < this.engineerShare) {
      const engineer = random.pick(this.freeEngineers);
      const project = this.projectForEngineer(engineer);
      const needsLead =
        project !== NOBODY && this.board.teamSize[project] === 0 && this.freeManagers.length > 0;
      if (needsLead) this.unite(engineer, this.managerForEngineer(engineer), project);
      else this.moveEngineer(engineer, project);
    } else {
      const manager = random.pick(this.freeManagers);
      this.moveManager(manager, this.projectForManager(manager), random.below(2) === 0);
    }
  }

  /** Brings someone to a project that breaks a rule, sends someone or everyone away, or changes its manager. */
  private mend(project: number): void {
    const { random, board, freeEngineers, freeManagers } = this;
    const seated = board.seated[project];
    const remedy = random.below(8);
    if (remedy < 2 || board.leadOf[project] === NOBODY) {
      if (freeManagers.length > 0) this.moveManager(random.pick(freeManagers), project, remedy === 0);
    } else if (remedy < 6 || seated.length === 0) {
      if (freeEngineers.length > 0) this.moveEngineer(random.pick(freeEngineers), project);
    } else if (remedy === 6) {
      const engineer = random.pick(seated);
      this.moveEngineer(engineer, this.projectForEngineer(engineer));
    } else if (this.instance.shapes.mustRun[project] === 0) {
      for (const engineer of seated) this.move.seat(engineer, NOBODY);
    }
  }

  private someProjectOf(manager: number): number {
    const led = this.board.led[manager];
    return led.length > 1 ? this.random.pick(led) : (led[0] ?? NOBODY);
  }

  private partnerFrom({ partners }: Links): number {
    return partners.length === 0 ? NOBODY : partners[this.random.early(partners.length)];
  }

  private managerForEngineer(engineer: number): number {
    const linked = this.partnerFrom(this.instance.mutual.managersOfEngineer[engineer]);
    return linked === NOBODY || this.random.below(3) === 0 ? this.random.pick(this.freeManagers) : linked;
  }

  private projectForEngineer(engineer: number): number {
    const { mutual, openSeats } = this.instance;
    const source = this.random.below(ENGINEER_HEADS.draws);
    if (source === 0 || this.openProjects.length === 0) return NOBODY;
    let project = NOBODY;
    if (source < ENGINEER_HEADS.toProject) project = this.partnerFrom(mutual.projectsOfEngineer[engineer]);
    else if (source < ENGINEER_HEADS.toManager) {
      const manager = this.partnerFrom(mutual.managersOfEngineer[engineer]);
      if (manager !== NOBODY) project = this.someProjectOf(manager);
    }
    return project === NOBODY || openSeats[project] === 0 ? this.random.pick(this.openProjects) : project;
  }

  private projectForManager(manager: number): number {
    const { mutual, projects } = this.instance;
    if (this.leadlessProjects.length === 0) return NOBODY;
    const source = this.random.below(MANAGER_HEADS.draws);
    let project = NOBODY;
    if (source < MANAGER_HEADS.toProject) project = this.partnerFrom(mutual.projectsOfManager[manager]);
    else if (source < MANAGER_HEADS.toEngineer) {
      const engineer = this.partnerFrom(mutual.engineersOfManager[manager]);
      if (engineer !== NOBODY) project = this.board.projectOf[engineer];
    }
    return project === NOBODY || projects.pin[project] !== NOBODY
      ? this.random.pick(this.leadlessProjects)
      : project;
  }

  private recruit(project: number): void {
    if (project === NOBODY) return;
    const { wanted } = this.instance;
    const manager = this.board.leadOf[project];
    const asksManager = manager !== NOBODY && this.random.below(2) === 0;
    const engineer = this.partnerFrom(asksManager ? wanted.byManager[manager] : wanted.byProject[project]);
    if (engineer !== NOBODY) this.moveEngineer(engineer, project);
  }

  private unite(engineer: number, manager: number, project: number): void {
    this.moveManager(manager, project, false);
    this.moveEngineer(engineer, project);
  }

  /** Takes an empty seat, or trades places with whoever has the seat. */
  private moveEngineer(engineer: number, project: number): void {
    const { board, instance, move, random } = this;
    const from = board.projectOf[engineer];
    if (from === project || instance.engineers.pin[engineer] !== NOBODY) return;
    const list = instance.shapes.listWith[engineer];
    if (list.length > 0) return this.moveList(list, from, project);
    if (project !== NOBODY && this.chain && move.projects.size === 0 && random.fraction() < CHAINS.share)
      return this.chain.write(engineer, project, this.mostLoss);
    if (project !== NOBODY) {
      const seated = board.seated[project];
      const seat = random.below(Math.min(seated.length + 1, instance.seats[project]));
      if (seat < seated.length) {
        if (instance.engineers.pin[seated[seat]] !== NOBODY) return;
        move.seat(seated[seat], from);
      }
    }
    move.seat(engineer, project);
  }

  /** A `together` list moves as one. Those who make room for it take the seats that it leaves. */
  private moveList(list: number[], from: number, project: number): void {
    const { board, instance, move, random } = this;
    const movers = list.filter((engineer) => board.projectOf[engineer] !== project);
    const seated = project === NOBODY ? [] : board.seated[project];
    const excess = project === NOBODY ? 0 : seated.length + movers.length - instance.seats[project];
    const count = Math.max(excess, random.below(movers.length + 1));
    const start = random.below(seated.length);
    const displaced = [...seated.slice(start), ...seated.slice(0, start)]
      .filter((engineer) => !list.includes(engineer))
      .slice(0, count);
    const isPinned = (engineer: number) => instance.engineers.pin[engineer] !== NOBODY;
    if (displaced.length < excess || movers.some(isPinned) || displaced.some(isPinned)) return;
    displaced.forEach((engineer, place) =>
      move.seat(engineer, board.projectOf[movers[place]] === from ? from : NOBODY),
    );
    for (const engineer of movers) move.seat(engineer, project);
  }

  /** Trades places with the project's manager. The two may take along as many of their engineers as fit. */
  private moveManager(manager: number, project: number, withEngineers: boolean): void {
    const { board, instance, move } = this;
    if (project === NOBODY || board.leadOf[project] === manager) return;
    const hasRoom = board.led[manager].length < instance.loads[manager];
    const from = hasRoom && !withEngineers ? NOBODY : this.someProjectOf(manager);
    const { pin } = instance.projects;
    if (
      pin[project] !== NOBODY ||
      (from === NOBODY ? instance.openLoads[manager] === 0 : pin[from] !== NOBODY)
    )
      return;
    const displaced = board.leadOf[project];
    move.lead(project, manager);
    if (from !== NOBODY) move.lead(from, displaced);
    if (from === NOBODY || !withEngineers) return;
    const most = Math.min(instance.openSeats[from], instance.openSeats[project]);
    this.transfer(from, project, most);
    this.transfer(project, from, most);
  }

  private transfer(from: number, to: number, most: number): void {
    let moved = 0;
    for (const engineer of this.board.seated[from]) {
      if (this.instance.engineers.pin[engineer] === NOBODY && moved++ < most) this.move.seat(engineer, to);
    }
  }
}
