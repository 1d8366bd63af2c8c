import { isFullerOrHigher, type Candidate } from '../incumbent';
import { Board } from '../model/board';
import type { Matching } from '../model/instance';
import type { Search } from '../search';
import { Move } from './move';
import { Proposer } from './proposer';
import { ThreatPool } from './threat-pool';

export interface Schedule {
  /** The blocking that is tolerated. */
  level: number;
  /** Temperatures, in units of the total. */
  from: number;
  to: number;
  work: number;
}

const BROKEN_PIN_PENALTY = 1e5;

/**
 * Simulated annealing on seats and total, less a penalty for broken pins and for blocking triples.
 * Returns the best matching that it saw within the level, if any.
 */
export function anneal(search: Search, start: Matching, schedule: Schedule): Candidate | null {
  const { budget, incumbent } = search;
  const annealer = new Annealer(search, start, schedule.level);
  const { board, threats } = annealer;
  const begin = budget.spent;
  const end = budget.after(schedule.work);
  let best: Candidate | null = null;

  for (;;) {
    const blocking = threats.survey();
    const surveyWork = annealer.takeWork();
    budget.spend(surveyWork);
    const isWorthScoring =
      blocking === 0
        ? !best || isFullerOrHigher(board.score(), best)
        : blocking < (incumbent.best?.level ?? 2);
    if (isWorthScoring) best = incumbent.offer(board, schedule.level) ?? best;
    if (budget.spent >= end || annealer.proposer.movableCount === 0) return best;

    const progress = (budget.spent - begin) / (end - begin);
    const temperature = schedule.from * Math.exp(progress * Math.log(schedule.to / schedule.from));
    const nextSurvey = Math.min(end, budget.spent + Math.max(2 * surveyWork, schedule.work / 1500));
    while (budget.spent < nextSurvey) {
      for (let step = 0; step < 50; step++) annealer.step(temperature);
      budget.spend(annealer.takeWork());
    }
  }
}

class Annealer {
  readonly board: Board;
  readonly threats: ThreatPool;
  readonly proposer: Proposer;
  private readonly move: Move;
  private brokenPins: number;
  private work = 0;

  constructor(
    private readonly search: Search,
    start: Matching,
    level: number,
  ) {
    const board = (this.board = new Board(search.instance).load(start));
    this.threats = new ThreatPool(board, level);
    this.move = new Move(board);
    this.proposer = new Proposer(board, this.move, this.threats, search.random);
    this.brokenPins = board.leadOf.reduce((sum, _, project) => sum + board.brokenPins(project), 0);
  }

  takeWork(): number {
    const work = this.work + this.threats.work;
    this.work = this.threats.work = 0;
    return work;
  }

  step(temperature: number): void {
    const { move, threats } = this;
    move.begin();
    this.proposer.propose();
    this.work += 120 + 40 * move.engineers.size;
    if (move.projects.size === 0) return;

    const slack = move.gain() - temperature * Math.log(1 - this.search.random.fraction());
    const brokenBefore = this.brokenPins > 0 ? this.brokenPinsInMove() : 0;
    if (brokenBefore === 0 && slack + threats.mostRelief(move) < 0) return move.cancel();

    move.apply();
    const newlyBroken = this.brokenPinsInMove() - brokenBefore;
    if (newlyBroken > 0 || slack - newlyBroken * BROKEN_PIN_PENALTY < threats.assess(move))
      return move.revert();
    threats.accept();
    this.brokenPins += newlyBroken;
  }

  private brokenPinsInMove(): number {
    const { items, size } = this.move.projects;
    let broken = 0;
    for (let index = 0; index < size; index++) {
      broken += this.board.brokenPins(items[index]);
      this.work += 80 + 40 * this.board.seated[items[index]].length;
    }
    return broken;
  }
}
