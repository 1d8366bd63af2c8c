/**
 * Fills as many seats as augmenting paths can, heedless of stability.
 * 1. Mend each team that breaks a rule, those that must run first. Close one that cannot be mended, if it may close.
 * 2. Grow the teams that have room, and open more projects, while anyone is unplaced.
 * 3. Make room for each `together` list, and place those whom it displaces.
 *
 * Invariant: after step 1, only a project that must run can break a rule.
 */
import { seatWorth } from '../anneal/move';
import type { Budget } from '../budget';
import { indicesBelow, NOBODY, spareLoads, type Instance, type Matching } from '../model/instance';
import { zeroPrices } from '../relax/prices';
import { wholeMarket } from '../relax/scope';
import { TeamPricer } from '../relax/team-pricer';
import { Draft } from './draft';
import { recruit } from './recruit';

/** How many managers are tried for a project that is to open. */
const LEADS = { margin: Infinity, managersPerProject: 3 };

/** So much work is done whatever the effort or the clock, since without it there may be no valid matching to return. */
const LEAST_WORK = 1e8;
/** The share of the whole budget that it may take beyond that. */
const SHARE = 0.08;

export function fillSeats(instance: Instance, budget: Budget, start: Matching): Matching {
  const filler = new Filler(instance, budget, start);
  filler.mendAll();
  filler.placeLoose();
  if (filler.placeLists()) filler.placeLoose();
  const { projectOf, leadOf, work } = filler.draft;
  // Not `spend`, which might end the search before the caller has offered the matching.
  budget.spent += work;
  return { projectOf, leadOf };
}

class Filler {
  readonly draft: Draft;
  /** Those that must run, and then the largest. */
  private readonly projects: number[];
  /** By manager: how many more projects they can take. */
  private readonly room: Int32Array;
  private pricer?: TeamPricer;
  private isMendingAll = false;

  constructor(
    private readonly instance: Instance,
    private readonly budget: Budget,
    start: Matching,
  ) {
    const { shapes, seats, projects } = instance;
    const draft = (this.draft = new Draft(instance, start));
    this.projects = indicesBelow(projects.count).sort(
      (left, right) => shapes.mustRun[right] - shapes.mustRun[left] || seats[right] - seats[left],
    );
    this.room = spareLoads(instance, draft);
    for (const project of this.projects) if (draft.teams[project].length === 0) this.close(project);
  }

  mendAll(): void {
    const { draft } = this;
    this.isMendingAll = true;
    for (const project of this.projects) {
      const isMustRun = this.instance.shapes.mustRun[project] === 1;
      if (!isMustRun && draft.teams[project].length === 0) continue;
      if (draft.tentatively(() => this.mend(project))) continue;
      this.close(project);
      if (isMustRun) this.open(project, () => true);
    }
    this.isMendingAll = false;
  }

  placeLoose(): void {
    const { draft, instance } = this;
    const isWorthGoingOn = () => draft.looseCount > 0 && this.hasTime();
    let tries = new Uint8Array(instance.projects.count);
    const grow = (project: number) => {
      while (isWorthGoingOn() && draft.teams[project].length < instance.seats[project]) {
        const untried = tries.slice();
        if (!recruit(draft, { project, breach: 0, tries })) return;
        tries = untried;
      }
    };
    for (const project of this.projects) if (draft.teams[project].length > 0) grow(project);
    for (const project of this.projects) {
      if (!isWorthGoingOn() || draft.teams[project].length > 0) continue;
      const { filled } = draft;
      this.open(project, () => {
        grow(project);
        return draft.filled > filled;
      });
    }
  }

  /** True if it placed any. */
  placeLists(): boolean {
    const { draft, instance } = this;
    const placed = instance.shapes.lists.filter((list) => {
      if (list.some((engineer) => draft.projectOf[engineer] !== NOBODY) || !this.hasTime()) return false;
      const valueOn = (project: number) => instance.evaluate(list[0], draft.leadOf[project], project);
      const roomOn = (project: number) =>
        Math.min(list.length, instance.seats[project] - draft.teams[project].length);
      return this.projects
        .filter((project) => draft.teams[project].length > 0)
        .filter((project) => list.every((engineer) => draft.allows(engineer, project)))
        .sort((left, right) => roomOn(right) - roomOn(left) || valueOn(right) - valueOn(left))
        .some((project) =>
          draft.tentatively(() => {
            const { filled } = draft;
            for (const engineer of list) draft.move(engineer, project);
            const isKept = this.mend(project) && draft.projectOf[list[0]] === project;
            return isKept && draft.filled >= filled;
          }),
        );
    });
    return placed.length > 0;
  }

  private hasTime(): boolean {
    const { budget, draft } = this;
    return draft.work < LEAST_WORK || (draft.work < SHARE * budget.total && !budget.isInterrupted());
  }

  private close(project: number): void {
    const { draft } = this;
    for (const engineer of [...draft.teams[project]]) draft.move(engineer, NOBODY);
    if (this.instance.projects.pin[project] === NOBODY) this.lead(project, NOBODY);
  }

  private lead(project: number, manager: number): void {
    const { leadOf } = this.draft;
    if (leadOf[project] !== NOBODY) this.room[leadOf[project]]++;
    if (manager !== NOBODY) this.room[manager]--;
    leadOf[project] = manager;
  }

  /** Gives an empty project a team that fits it and that `isGood` accepts, under one of the best managers left. */
  private open(project: number, isGood: () => boolean): void {
    const { draft, instance } = this;
    const staff = () => draft.tentatively(() => this.mend(project) && isGood());
    if (instance.projects.pin[project] !== NOBODY) return void staff();
    const managers = indicesBelow(this.room.length).filter((manager) => this.room[manager] > 0);
    if (managers.length === 0) return;
    const pricer = (this.pricer ??= this.pricerOfUnplaced());
    const teams = pricer.bestTeams(project, 1, managers, LEADS);
    draft.work += pricer.takeWork();
    for (const { manager } of teams) {
      this.lead(project, manager);
      if (staff()) return;
    }
    this.lead(project, NOBODY);
  }

  /** A seat pays, and twice as well when it goes to someone who has none. */
  private pricerOfUnplaced(): TeamPricer {
    const { instance, draft } = this;
    const worth = seatWorth(instance);
    const prices = zeroPrices(instance);
    draft.projectOf.forEach((project, engineer) => (prices[engineer] = project === NOBODY ? 0 : worth));
    return new TeamPricer(instance, wholeMarket(instance, 0, 2 * worth), prices);
  }

  /** Lowers a team's breach step by step. True if it ends as a team that keeps every rule. */
  private mend(project: number): boolean {
    const { draft, instance } = this;
    const team = draft.teams[project];
    for (const engineer of instance.pinnedEngineers[project]) {
      if (!draft.allows(engineer, project)) return false;
      if (draft.projectOf[engineer] !== project) draft.move(engineer, project);
    }
    if (draft.leadOf[project] === NOBODY) return false;
    if (team.length === 0 && !this.hire(project, Infinity)) return false;
    for (let breach = draft.breach(project); breach > 0; breach = draft.breach(project)) {
      const hasRoom = team.length < instance.seats[project];
      if (hasRoom && this.hire(project, breach - 1)) continue;
      const movable = team.filter((engineer) => instance.engineers.pin[engineer] === NOBODY);
      const excess = movable.find((engineer) => team.length > 1 && draft.breach(project, engineer) < breach);
      if (excess !== undefined) draft.move(excess, NOBODY);
      else if (!movable.some((engineer) => this.replace(engineer, project, breach - 1))) return false;
    }
    return true;
  }

  private replace(engineer: number, project: number, breach: number): boolean {
    return this.draft.tentatively(() => {
      this.draft.move(engineer, NOBODY);
      return this.hire(project, breach);
    });
  }

  /** As a last resort, a project that must run takes someone from a team that need not, and may then close. */
  private hire(project: number, breach: number): boolean {
    const { draft } = this;
    const { mustRun } = this.instance.shapes;
    if (!this.hasTime()) return false;
    const isSurplus = (from: number, engineer: number) => draft.breach(from, engineer) <= draft.breach(from);
    return (
      recruit(draft, { project, breach, canSpare: isSurplus }) ||
      (this.isMendingAll &&
        mustRun[project] === 1 &&
        recruit(draft, { project, breach, canSpare: (from) => mustRun[from] === 0 }))
    );
  }
}
