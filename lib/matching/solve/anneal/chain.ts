/**
 * Turns one engineer's move into a chain of them. In a good matching a plain swap nearly always sends someone to a
 * team where they have no link, and is refused. Here the move leaves a floater, who lost the seat, and a hole:
 * 1. Seat the floater in place of another team's weakest member, or fill the hole from another team.
 * 2. Choose each step by the relaxation's prices, which say what the new floater or hole will be worth.
 * 3. Cut the chain where closing it gains most.
 *
 * Invariant: a chain meets each team once, so its steps can be judged apart on the unchanged board.
 */
import type { Board } from '../model/board';
import { IndexSet } from '../model/index-set';
import { NOBODY, NOT_ALLOWED, type Instance } from '../model/instance';
import type { Links } from '../model/pair-table';
import type { Random } from '../random';
import { UNSET_FLOAT } from '../unset-float';
import { ANNEAL_COST } from '../work-costs';
import { seatWorth, type Move } from './move';

const MOST_STEPS = 8;
/** How many of each list of links a step looks at, and how many others, drawn at random. */
const LOOKS = { ofEngineer: 10, ofHead: 16, ofManager: 3, random: 2 };
/** An end of the chain that is worth less than this is less likely to be the one that goes on. */
const WORTH_MOVING = 0.1;
/** One chain in so many starts by displacing any member, and not the weakest. */
const ANY_MEMBER = 3;
/** Added at random to each option, so that one chain differs from the next. */
const NOISE = 0.02;

export class Chain {
  work = 0;
  private readonly instance: Instance;
  private readonly seatWorth: number;
  private readonly isFixed: Uint8Array;
  private readonly met: IndexSet;
  private readonly movers = new Int32Array(MOST_STEPS + 1);
  private readonly targets = new Int32Array(MOST_STEPS + 1);
  private length = 0;
  private floater = NOBODY;
  private hole = NOBODY;
  /** What the steps so far gain, with the floater unplaced and the hole empty. */
  private gain = UNSET_FLOAT;
  /** The best option of the step being chosen: a project for the floater, or an engineer for the hole. */
  private option = NOBODY;
  private optionWorth = UNSET_FLOAT;
  /** Of the team that `lookAt` saw last: whose seat is cheapest, or NOBODY for an empty one, and what it earns. */
  private weakest = NOBODY;
  private seatPrice = UNSET_FLOAT;

  /** `prices` say by engineer what having them to place is worth, a filled seat included. */
  constructor(
    private readonly board: Board,
    private readonly move: Move,
    private readonly random: Random,
    private readonly prices: Float64Array,
  ) {
    const { engineers, projects, shapes } = (this.instance = board.instance);
    this.seatWorth = seatWorth(board.instance);
    this.isFixed = Uint8Array.from(engineers.pin, (pin, engineer) =>
      Number(pin !== NOBODY || shapes.listWith[engineer].length > 0),
    );
    this.met = new IndexSet(projects.count);
  }

  /** Writes into the move a chain that starts by seating this engineer there, unless it would lose more than `mostLoss`. */
  write(engineer: number, project: number, mostLoss: number): void {
    const { board, met, random } = this;
    const from = board.projectOf[engineer];
    if (this.isFixed[engineer] === 1 || this.worthOn(engineer, project) === -Infinity) return;
    met.size = this.length = 0;
    this.gain = 0;
    this.hole = NOBODY;
    this.lookAt(project);
    const seated = board.seated[project];
    const displaced =
      seated.length > 0 && random.below(ANY_MEMBER) === 0 ? random.pick(seated) : this.weakest;
    if (displaced === NOBODY ? this.seatPrice > 0 : this.isFixed[displaced] === 1) return;
    this.vacate(engineer, from);
    this.seat(engineer, project, displaced);

    let bestGain = -mostLoss;
    let bestLength = 0;
    let lastFloater = NOBODY;
    let lastTarget = NOBODY;
    for (;;) {
      const { floater, hole } = this;
      const closing = floater === NOBODY || hole === NOBODY ? -Infinity : this.worthOn(floater, hole);
      if (this.gain + Math.max(0, closing) > bestGain) {
        bestGain = this.gain + Math.max(0, closing);
        bestLength = this.length;
        lastFloater = floater;
        lastTarget = closing > 0 ? hole : NOBODY;
      }
      if (hole !== NOBODY) this.lookAt(hole);
      const ofHole = hole === NOBODY ? 0 : this.seatPrice;
      const ofFloater = floater === NOBODY ? 0 : Math.max(0, this.prices[floater]);
      if (this.length > MOST_STEPS || this.gain + ofHole + ofFloater <= bestGain) break;
      const [forFloater, forHole] = [Math.min(ofFloater, WORTH_MOVING), Math.min(ofHole, WORTH_MOVING)];
      const movesFloater = random.fraction() * (forFloater + forHole) < forFloater;
      if (!(movesFloater ? this.placeFloater() : this.fillHole())) break;
    }
    for (let step = 0; step < bestLength; step++) this.move.seat(this.movers[step], this.targets[step]);
    if (lastFloater !== NOBODY) this.move.seat(lastFloater, lastTarget);
  }

  private placeFloater(): boolean {
    const { floater, board, random } = this;
    const { mutual, projects } = this.instance;
    this.option = NOBODY;
    this.optionWorth = -Infinity;
    const linked = mutual.projectsOfEngineer[floater].partners;
    for (let at = 0; at < linked.length && at < LOOKS.ofEngineer; at++) this.tryProject(linked[at]);
    const managers = mutual.managersOfEngineer[floater].partners;
    for (let at = 0; at < managers.length && at < LOOKS.ofEngineer; at++) {
      const led = board.led[managers[at]];
      for (let place = 0; place < led.length && place < LOOKS.ofManager; place++) this.tryProject(led[place]);
    }
    for (let draw = 0; draw < LOOKS.random; draw++) this.tryProject(random.below(projects.count));
    if (this.option === NOBODY) return false;
    this.lookAt(this.option);
    this.seat(floater, this.option, this.weakest);
    return true;
  }

  private tryProject(project: number): void {
    if (this.met.has(project) || this.board.teamSize[project] === 0) return;
    const worth = this.worthOn(this.floater, project);
    this.lookAt(project);
    this.weigh(project, worth - this.seatPrice);
  }

  private fillHole(): boolean {
    const { hole, board, random } = this;
    const { mutual, engineers } = this.instance;
    if (hole === NOBODY) return false;
    this.option = NOBODY;
    this.optionWorth = -Infinity;
    this.tryEngineers(mutual.engineersOfProject[hole]);
    this.tryEngineers(mutual.engineersOfManager[board.leadOf[hole]]);
    for (let draw = 0; draw < LOOKS.random; draw++) this.tryEngineer(random.below(engineers.count));
    const engineer = this.option;
    if (engineer === NOBODY) return false;
    this.record(engineer, hole);
    this.vacate(engineer, board.projectOf[engineer]);
    return true;
  }

  private tryEngineers({ partners }: Links): void {
    for (let at = 0; at < partners.length && at < LOOKS.ofHead; at++) this.tryEngineer(partners[at]);
  }

  private tryEngineer(engineer: number): void {
    const from = this.board.projectOf[engineer];
    if (this.isFixed[engineer] === 1) return;
    if (from === NOBODY ? this.hasMoved(engineer) : this.met.has(from)) return;
    const worth = this.worthOn(engineer, this.hole);
    if (from === NOBODY) return this.weigh(engineer, worth);
    if (worth - this.prices[engineer] + NOISE <= this.optionWorth) return;
    this.lookAt(from);
    this.weigh(engineer, worth - this.worthNow(engineer) + this.seatPrice);
  }

  private weigh(option: number, worth: number): void {
    if (worth + NOISE <= this.optionWorth) return;
    const noisy = worth + NOISE * this.random.fraction();
    if (noisy <= this.optionWorth) return;
    this.option = option;
    this.optionWorth = noisy;
  }

  private hasMoved(engineer: number): boolean {
    for (let step = 0; step < this.length; step++) if (this.movers[step] === engineer) return true;
    return false;
  }

  private seat(engineer: number, project: number, displaced: number): void {
    this.record(engineer, project);
    this.met.add(project);
    this.floater = displaced;
    if (displaced !== NOBODY) this.gain -= this.worthNow(displaced);
  }

  private vacate(engineer: number, from: number): void {
    this.gain -= this.worthNow(engineer);
    this.hole = from === NOBODY || this.board.leadOf[from] === NOBODY ? NOBODY : from;
    if (from !== NOBODY) this.met.add(from);
  }

  private record(engineer: number, project: number): void {
    this.movers[this.length] = engineer;
    this.targets[this.length++] = project;
    this.gain += this.worthOn(engineer, project);
  }

  private lookAt(project: number): void {
    const seated = this.board.seated[project];
    let price = seated.length < this.instance.seats[project] ? 0 : Infinity;
    let weakest = NOBODY;
    for (let place = 0; price > 0 && place < seated.length; place++) {
      const member = seated[place];
      const profit = this.worthNow(member) - this.prices[member];
      if (profit >= price || this.isFixed[member] === 1) continue;
      price = profit;
      weakest = member;
    }
    this.weakest = weakest;
    this.seatPrice = price;
  }

  private worthNow(engineer: number): number {
    const value = this.board.tripleValue[engineer];
    return value === NOT_ALLOWED ? 0 : this.seatWorth + value;
  }

  private worthOn(engineer: number, project: number): number {
    const manager = this.board.leadOf[project];
    this.work += ANNEAL_COST.chainOption;
    const value = manager === NOBODY ? NOT_ALLOWED : this.instance.evaluate(engineer, manager, project);
    return value === NOT_ALLOWED ? -Infinity : this.seatWorth + value;
  }
}
