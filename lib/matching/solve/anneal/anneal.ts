/**
 * Simulated annealing on seats and score, less a penalty for broken rules and for blocking triples.
 * 1. Try random moves at a falling temperature.
 * 2. Now and then survey the whole market for new blocking triples, and raise the weight of those that last.
 * 3. Random moves keep making new ones, so end with a repair that moves only those around a blocking triple or a broken rule.
 *
 * Invariant: after each move, kept or not, the board and the watched penalties are what a fresh count would give.
 */
import { AnnealAssertions } from '../assertions/anneal-assertions';
import { isFullerOrHigher, type Candidate } from '../incumbent';
import { Board } from '../model/board';
import type { Matching } from '../model/instance';
import type { Search } from '../search';
import { ANNEAL_COST } from '../work-costs';
import { Breaches } from './breaches';
import { Chain } from './chain';
import { Move } from './move';
import { Proposer } from './proposer';
import { ThreatPool } from './threat-pool';

export interface Schedule {
  /** The blocking that is tolerated. */
  level: number;
  /** Temperatures, in units of the score. */
  from: number;
  to: number;
  work: number;
  /** The most that the repair at the end may take. */
  repairWork: number;
  /** The repair may go past the end of the budget, since all the work before it would otherwise be lost. */
  mayOverrun?: boolean;
  /** By engineer, for chains of moves. */
  prices?: Float64Array;
}

/** The share of moves aimed at blocking triples, while annealing. */
const FOCUS = 0.2;
/** While repairing, the moves for each blocking triple before the weights are raised. */
const TRIES_PER_THREAT = 100;
/** A survey scans the whole market, so the moves between two get a multiple of its work. */
const MOVES_TO_SURVEY_WORK = { annealing: 2, repairing: 4 };
const MOST_SURVEYS = 1500;
/** Moves are cheap, so their work is charged in batches. A long walk still lets a stop through. */
const MOVES_PER_WALK = 50;
const MOVES_PER_CHARGE = 1000;

/** The best matching that it saw within the level, if any. */
export function anneal(search: Search, start: Matching, schedule: Schedule): Candidate | null {
  const { budget } = search;
  const annealer = new Annealer(search, start, schedule.level, schedule.prices);
  const begin = budget.spent;
  const end = budget.after(schedule.work);
  let surveyWork = annealer.survey();
  if (annealer.proposer.movableCount === 0) return annealer.best;

  while (budget.spent < end) {
    const progress = (budget.spent - begin) / (end - begin);
    const temperature = schedule.from * Math.exp(progress * Math.log(schedule.to / schedule.from));
    const nextSurvey = Math.min(
      end,
      budget.spent + Math.max(MOVES_TO_SURVEY_WORK.annealing * surveyWork, schedule.work / MOST_SURVEYS),
    );
    while (budget.spent < nextSurvey) annealer.walk(MOVES_PER_WALK, temperature, FOCUS);
    annealer.raiseWeights();
    surveyWork = annealer.survey();
  }

  const repairEnd = schedule.mayOverrun
    ? budget.spent + schedule.repairWork
    : budget.after(schedule.repairWork);
  while (annealer.faultCount > 0 && budget.spent < repairEnd) {
    const nextSurvey = Math.min(repairEnd, budget.spent + MOVES_TO_SURVEY_WORK.repairing * surveyWork);
    while (annealer.faultCount > 0 && budget.spent < nextSurvey) {
      annealer.walk(TRIES_PER_THREAT * annealer.faultCount, schedule.to, 1);
      annealer.raiseWeights();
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
  private readonly assertions?: AnnealAssertions;
  private readonly breaches: Breaches;
  private work = 0;
  private readonly chain: Chain | null;

  constructor(
    private readonly search: Search,
    start: Matching,
    private readonly level: number,
    prices?: Float64Array,
  ) {
    const board = (this.board = new Board(search.instance).load(start));
    this.threats = new ThreatPool(board, level);
    this.move = new Move(board);
    this.breaches = new Breaches(board);
    this.chain = prices ? new Chain(board, this.move, search.random, prices) : null;
    this.proposer = new Proposer(board, this.move, this.threats, this.breaches, search.random, this.chain);
    this.assertions =
      search.assertions && new AnnealAssertions(search.assertions, board, this.threats, level);
  }

  /** The watched triples that block, and the teams that break a rule. */
  get faultCount(): number {
    return this.threats.violated.length + this.breaches.projects.length;
  }

  raiseWeights(): void {
    this.threats.raiseWeights();
    this.breaches.raiseWeights();
  }

  /** Looks for new blocking triples, and keeps the matching if it is the best so far. Returns the work that took. */
  survey(): number {
    const { board, best, level } = this;
    const { incumbent, budget } = this.search;
    const blocking = this.threats.survey(budget.poll);
    this.assertions?.surveyed(blocking);
    const work = this.spendWork();
    const isWorthScoring =
      blocking === 0 ? !best || isFullerOrHigher(board.figures(), best) : blocking < incumbent.best.level;
    if (isWorthScoring) this.best = incumbent.offer(board, level) ?? best;
    return work;
  }

  /** With a focus of 1 it ends as soon as no fault is left. */
  walk(steps: number, temperature: number, focus: number): void {
    for (let step = 1; step <= steps && (focus < 1 || this.faultCount > 0); step++) {
      this.step(temperature, focus);
      this.assertions?.settled(this.breaches.ofProject);
      if (step % MOVES_PER_CHARGE === 0) this.spendWork();
    }
    this.spendWork();
  }

  private spendWork(): number {
    const work = this.work + this.threats.work + this.board.work + (this.chain?.work ?? 0);
    if (this.chain) this.chain.work = 0;
    this.work = this.threats.work = this.board.work = 0;
    this.search.budget.spend(work);
    return work;
  }

  private step(temperature: number, focus: number): void {
    const { move, threats, breaches } = this;
    move.begin();
    this.proposer.propose(focus, temperature);
    this.work += ANNEAL_COST.move + ANNEAL_COST.movePerEngineer * move.engineers.size;
    if (move.projects.size === 0) return;

    const gain = move.gain();
    this.assertions?.proposed(move, gain);
    const slack = gain - temperature * Math.log(1 - this.search.random.fraction());
    if (slack + breaches.mostRelief(move) + threats.mostRelief(move) < 0) return move.cancel();

    move.apply();
    for (let index = 0; index < move.projects.size; index++) {
      const { length } = this.board.seated[move.projects.items[index]];
      this.work += ANNEAL_COST.applyPerProject + ANNEAL_COST.applyPerEngineer * length;
    }
    const addedBreach = breaches.assess(move);
    if (addedBreach === Infinity) return move.revert();
    const addedPenalty = threats.assess(move);
    this.assertions?.assessed(addedPenalty);
    if (slack < addedBreach + addedPenalty) return move.revert();
    threats.accept();
    breaches.accept(move);
  }
}
