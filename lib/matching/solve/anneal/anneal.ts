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
  /** The most that the repair at the end may take. */
  repairWork: number;
}

const BROKEN_PIN_PENALTY = 1e5;

/** The share of moves aimed at blocking triples, while annealing. */
const FOCUS = 0.2;
const TRIES_PER_THREAT = 100;

/**
 * Simulated annealing on seats and total, less a penalty for broken pins and for blocking triples. In a large market
 * random moves keep making new ones, so it ends with a repair that moves nobody but those around a blocking triple.
 * Returns the best matching that it saw within the level, if any.
 */
export function anneal(search: Search, start: Matching, schedule: Schedule): Candidate | null {
  const { budget } = search;
  const annealer = new Annealer(search, start, schedule.level);
  const { threats } = annealer;
  const begin = budget.spent;
  const end = budget.after(schedule.work);
  let surveyWork = annealer.survey();
  if (annealer.proposer.movableCount === 0) return annealer.best;

  while (budget.spent < end) {
    const progress = (budget.spent - begin) / (end - begin);
    const temperature = schedule.from * Math.exp(progress * Math.log(schedule.to / schedule.from));
    const nextSurvey = Math.min(end, budget.spent + Math.max(2 * surveyWork, schedule.work / 1500));
    while (budget.spent < nextSurvey) annealer.walk(50, temperature, FOCUS);
    threats.raiseWeights();
    surveyWork = annealer.survey();
  }

  const repairEnd = budget.after(schedule.repairWork);
  while (threats.violated.length > 0 && budget.spent < repairEnd) {
    const nextSurvey = budget.after(4 * surveyWork);
    while (threats.violated.length > 0 && budget.spent < nextSurvey) {
      annealer.walk(TRIES_PER_THREAT * threats.violated.length, schedule.to, 1);
      threats.raiseWeights();
    }
    surveyWork = annealer.survey();
  }
  return annealer.best;
}

class Annealer {
  best: Candidate | null = null;
  readonly board: Board;
  readonly threats: ThreatPool;
  readonly proposer: Proposer;
  private readonly move: Move;
  private brokenPins: number;
  private work = 0;

  constructor(
    private readonly search: Search,
    start: Matching,
    private readonly level: number,
  ) {
    const board = (this.board = new Board(search.instance).load(start));
    this.threats = new ThreatPool(board, level);
    this.move = new Move(board);
    this.proposer = new Proposer(board, this.move, this.threats, search.random);
    this.brokenPins = board.leadOf.reduce((sum, _, project) => sum + board.brokenPins(project), 0);
  }

  /** Looks for new blocking triples, and keeps the matching if it is the best so far. Returns the work that took. */
  survey(): number {
    const { board, best, level } = this;
    const { incumbent, budget } = this.search;
    const blocking = this.threats.survey(budget.poll);
    const work = this.spendWork();
    const isWorthScoring =
      blocking === 0 ? !best || isFullerOrHigher(board.score(), best) : blocking < incumbent.best.level;
    if (isWorthScoring) this.best = incumbent.offer(board, level) ?? best;
    return work;
  }

  /** With a focus of 1 it ends as soon as no watched triple blocks. */
  walk(steps: number, temperature: number, focus: number): void {
    for (let step = 1; step <= steps && (focus < 1 || this.threats.violated.length > 0); step++) {
      this.step(temperature, focus);
      if (step % 1000 === 0) this.spendWork();
    }
    this.spendWork();
  }

  private spendWork(): number {
    const work = this.work + this.threats.work;
    this.work = this.threats.work = 0;
    this.search.budget.spend(work);
    return work;
  }

  private step(temperature: number, focus: number): void {
    const { move, threats } = this;
    move.begin();
    this.proposer.propose(focus);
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
