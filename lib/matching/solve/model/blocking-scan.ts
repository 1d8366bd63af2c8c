/**
 * Finds the triples that block by more than a threshold. For each manager and project:
 * 1. Look at the engineers whose triple is an exception to the formula.
 * 2. Skip the pair if even its favourite engineer would not give one of the two enough.
 * 3. Walk the list of the choosier of the two, best first, until the gain is too small.
 *
 * Invariant: a triple is skipped only when an upper bound on one member's gain is within the threshold.
 */
import { UNSET_FLOAT } from '../unset-float';
import { SCAN_COST } from '../work-costs';
import type { Board } from './board';
import { IndexSet } from './index-set';
import { indicesBelow, NOT_ALLOWED } from './instance';
import { HAS_EXCEPTION, topGain, type Links } from './pair-table';
import { sharedGain } from './shared-gain';

/** A base that should be 0 can miss it by this much. */
const ROUNDING = 1e-13;

export interface Blocker {
  members: [engineer: number, manager: number, project: number];
  strength: number;
}

/** Hears of a blocking triple, whose three mu are in the instance. Returns the strength to look above from now on. */
export type BlockingVisitor = (
  engineer: number,
  manager: number,
  project: number,
  strength: number,
) => number;

export class BlockingScan {
  /** Work done since `takeWork`. */
  private work = 0;
  private threshold = UNSET_FLOAT;
  private visit: BlockingVisitor = () => Infinity;
  private readonly projectTopGain: Float64Array;
  /** Those that gain from two partners whom they did not list. */
  private readonly easyProjects: Int32Array;
  private readonly projects: IndexSet;

  constructor(private readonly board: Board) {
    const { wanted, projects } = board.instance;
    this.projectTopGain = Float64Array.from(wanted.byProject, topGain);
    this.easyProjects = new Int32Array(
      indicesBelow(projects.count).filter((project) => projects.base[project] > ROUNDING),
    );
    this.projects = new IndexSet(projects.count);
  }

  takeWork(): number {
    const work = this.work + this.board.work;
    this.work = this.board.work = 0;
    return work;
  }

  /** The greatest strength, but no less than `atLeast`. Gives up at the first that is above `enough`. */
  strongest(atLeast: number, enough = Infinity): number {
    let strongest = atLeast;
    const raise: BlockingVisitor = (_engineer, _manager, _project, strength) => {
      strongest = strength;
      return strength > enough ? Infinity : strength;
    };
    for (let manager = 0; manager < this.board.instance.managers.count && strongest <= enough; manager++) {
      this.scanManager(manager, strongest, raise);
    }
    return strongest;
  }

  scanManager(manager: number, threshold: number, visit: BlockingVisitor): void {
    const { board } = this;
    const { managers, projects, wanted } = board.instance;
    const managerTopGain = topGain(wanted.byManager[manager]);
    this.threshold = threshold;
    this.visit = visit;
    const { count } = projects;
    const unlistedGain = managers.base[manager] - board.stake[manager];
    if (unlistedGain > threshold || !this.gatherProjects(manager, threshold - unlistedGain)) {
      this.work += SCAN_COST.project * count;
      for (let project = 0; project < count; project++) this.scanPair(manager, project, managerTopGain);
      return;
    }
    const { items, size } = this.projects;
    for (let place = 0; place < size; place++) this.scanPair(manager, items[place], managerTopGain);
  }

  /**
   * The projects on which a manager who wants no stranger could block: those linked to them, and those that could
   * gain from an engineer who gives them more than `needed`. False if it is quicker to look at all.
   */
  private gatherProjects(manager: number, needed: number): boolean {
    const { board, projects, easyProjects } = this;
    const { linkedProjects, wanted, mutual } = board.instance;
    const { partners, gains } = wanted.byManager[manager];
    let looks = linkedProjects[manager].length;
    let wantedCount = 0;
    for (; wantedCount < gains.length && gains[wantedCount] > needed; wantedCount++) {
      looks += mutual.projectsOfEngineer[partners[wantedCount]].partners.length;
      if (looks + easyProjects.length > board.leadOf.length) return false;
    }
    projects.size = 0;
    projects.addAll(linkedProjects[manager]);
    for (const own of board.led[manager]) projects.add(own);
    if (wantedCount > 0) projects.addAll(easyProjects);
    for (let place = 0; place < wantedCount; place++)
      projects.addAll(mutual.projectsOfEngineer[partners[place]].partners);
    this.work += SCAN_COST.linkedWalk + SCAN_COST.linkedProject * projects.size;
    return true;
  }

  private scanPair(manager: number, project: number, managerTopGain: number): void {
    const { board } = this;
    const { instance } = board;
    const { managerProject, wanted } = instance;
    const slot = managerProject.slot(manager, project);
    if (managerProject.flags[slot] & HAS_EXCEPTION) {
      for (const engineer of instance.exceptionalEngineers(slot)) this.consider(engineer, manager, project);
    }
    // What each would gain from an engineer it did not list.
    let managerGain = instance.managers.base[manager] + managerProject.rowGain[slot];
    let projectGain = instance.projects.base[project] + managerProject.columnGain[slot];
    if (board.leadOf[project] !== manager) {
      managerGain -= board.stake[manager];
      projectGain -= board.projectNow[project];
    } else if (board.teamSize[project] === instance.seats[project]) {
      managerGain -= least(board.managerMuOf, board.seated[project]);
      projectGain -= least(board.projectMuOf, board.seated[project]);
    }
    const managerRoom = managerGain + managerTopGain - this.threshold;
    const projectRoom = projectGain + this.projectTopGain[project] - this.threshold;
    if (managerRoom <= 0 || projectRoom <= 0 || !instance.mayLead(manager, project)) return;

    const managerIsChoosy = managerGain <= this.threshold;
    const projectIsChoosy = projectGain <= this.threshold;
    if (managerIsChoosy && (!projectIsChoosy || managerRoom < projectRoom)) {
      this.walk(wanted.byManager[manager], managerGain, manager, project);
    } else if (projectIsChoosy) {
      this.walk(wanted.byProject[project], projectGain, manager, project);
    } else {
      for (let engineer = 0; engineer < instance.engineers.count; engineer++)
        this.consider(engineer, manager, project);
    }
  }

  private walk({ partners, gains }: Links, unlistedGain: number, manager: number, project: number): void {
    for (let place = 0; place < partners.length && unlistedGain + gains[place] > this.threshold; place++) {
      this.consider(partners[place], manager, project);
    }
  }

  private consider(engineer: number, manager: number, project: number): void {
    const { board, threshold } = this;
    const { instance } = board;
    this.work += SCAN_COST.engineer;
    if (1 - board.engineerNow[engineer] <= threshold) return;
    this.work += SCAN_COST.triple;
    if (instance.evaluate(engineer, manager, project) === NOT_ALLOWED) return;
    const engineerGain = instance.engineerMu - board.engineerNow[engineer];
    if (engineerGain <= threshold) return;
    const strength = Math.min(
      engineerGain,
      sharedGain(board, engineer, manager, project, instance.managerMu, instance.projectMu, threshold),
    );
    if (strength > threshold) this.threshold = this.visit(engineer, manager, project, strength);
  }
}

function least(values: Float64Array, indices: number[]): number {
  let smallest = Infinity;
  for (const index of indices) smallest = Math.min(smallest, values[index]);
  return smallest;
}
