import type { Board } from '../model/board';
import { indicesBelow, NOBODY } from '../model/instance';
import type { Random } from '../random';
import { ENGINEER, MANAGER, PROJECT } from '../relax/core';
import type { Relaxed } from '../relax/relax-scope';
import type { Scope } from '../relax/scope';

/** Only an agent's best few triples are followed. */
const TRIPLES_PER_AGENT = 12;
/** Good triples may keep leading to the same teams. After so many tries for each project wanted, any team will do. */
const RELATED_TRIES = 20;
const MOST_TRIES = 40;

/** Chooses groups of teams that could usefully trade people: those joined by the relaxation's good triples. */
export class NeighbourhoodPicker {
  /** By agent of the whole market's core, best first. */
  private readonly goodTriples: number[][];

  constructor(
    private readonly root: Relaxed,
    private readonly random: Random,
  ) {
    const { core, share } = root;
    const prices = core.localPrices(root.prices);
    const profit = (triple: number) =>
      core.value[triple] -
      prices[core.members[3 * triple]] -
      prices[core.members[3 * triple + MANAGER]] / core.seats[core.members[3 * triple + PROJECT]];
    const bestOfProject = new Float64Array(core.agentCount).fill(-Infinity);
    const projectOf = (triple: number) => core.members[3 * triple + PROJECT];
    const triples = indicesBelow(core.size);
    for (const triple of triples)
      bestOfProject[projectOf(triple)] = Math.max(bestOfProject[projectOf(triple)], profit(triple));
    const appeal = triples.map((triple) => share[triple] + profit(triple) - bestOfProject[projectOf(triple)]);
    this.goodTriples = Array.from({ length: core.agentCount }, () => []);
    for (const triple of triples.sort((left, right) => appeal[right] - appeal[left])) {
      for (let side = ENGINEER; side <= PROJECT; side++)
        this.goodTriples[core.members[3 * triple + side]].push(triple);
    }
  }

  /** About `projectCount` projects with their whole teams, and some of the people who have none. `around` is a triple to start from. */
  pick(
    board: Board,
    projectCount: number,
    around?: number[],
  ): Pick<Scope, 'engineers' | 'managers' | 'projects'> {
    const { random } = this;
    const { core } = this.root;
    const { shapes, loads } = core.instance;
    const agents: number[] = [];
    const isTaken = new Set<number>();
    let projectsTaken = 0;
    const take = (side: number, number: number) => {
      const agent = core.local[side][number];
      if (isTaken.has(agent)) return;
      isTaken.add(agent);
      agents.push(agent);
      if (side === PROJECT) projectsTaken++;
    };
    // One of a manager's teams, or the room for one more.
    const placeOf = (manager: number) => {
      const led = board.led[manager];
      return led[loads[manager] > 1 ? random.below(Math.min(led.length + 1, loads[manager])) : 0] ?? NOBODY;
    };
    const takeWithTeam = (agent: number) => {
      const [side, number] = [core.sideOf(agent), core.original[agent]];
      const project =
        side === PROJECT ? number : side === MANAGER ? placeOf(number) : board.projectOf[number];
      if (side === ENGINEER) for (const mate of shapes.listWith[number]) take(ENGINEER, mate);
      if (project === NOBODY) return take(side, number);
      take(PROJECT, project);
      if (board.leadOf[project] !== NOBODY) take(MANAGER, board.leadOf[project]);
      for (const engineer of board.seated[project]) take(ENGINEER, engineer);
    };

    const unplaced = indicesBelow(core.agentCount).filter((agent) => {
      const [side, number] = [core.sideOf(agent), core.original[agent]];
      if (side === MANAGER) return board.led[number].length < loads[number];
      return (side === ENGINEER ? board.projectOf : board.leadOf)[number] === NOBODY;
    });
    if (around) around.forEach((number, side) => takeWithTeam(core.local[side][number]));
    else if (unplaced.length > 0 && random.below(2) === 0) takeWithTeam(random.pick(unplaced));
    else takeWithTeam(random.below(core.agentCount));
    for (let tries = 0; projectsTaken < projectCount && tries < MOST_TRIES * projectCount; tries++) {
      const triples = this.goodTriples[random.pick(agents)];
      if (triples.length === 0 || tries > RELATED_TRIES * projectCount)
        takeWithTeam(random.below(core.agentCount));
      else {
        const triple = triples[random.early(Math.min(triples.length, TRIPLES_PER_AGENT))];
        for (let side = ENGINEER; side <= PROJECT; side++) takeWithTeam(core.members[3 * triple + side]);
      }
    }
    const takeSpare = (agent: number) =>
      core.sideOf(agent) === MANAGER ? take(MANAGER, core.original[agent]) : takeWithTeam(agent);
    const spare = unplaced.filter((agent) => core.sideOf(agent) !== PROJECT);
    for (let tries = 0; tries < Math.min(projectCount, 2 * spare.length); tries++)
      takeSpare(random.pick(spare));

    const numbersOn = (side: number) =>
      agents.filter((agent) => core.sideOf(agent) === side).map((agent) => core.original[agent]);
    return { engineers: numbersOn(ENGINEER), managers: numbersOn(MANAGER), projects: numbersOn(PROJECT) };
  }
}
