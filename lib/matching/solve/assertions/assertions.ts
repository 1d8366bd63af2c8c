/**
 * The assertion mode: a search that is opened with these has its shortcuts compared with the plain checker, and
 * throws at the first that is wrong. This file holds the checks of whole matchings, and what the others share.
 *
 * Invariant: a check only reads the search. It spends no work and draws no random number.
 */
import type { Judge } from '../../check/judge';
import { TOLERANCE } from '../../market/types';
import type { Blocker } from '../model/blocking-scan';
import type { Board } from '../model/board';
import { copyMatching, NOBODY, NOT_ALLOWED, type Instance, type Matching } from '../model/instance';
import { Referee } from './referee';

export const STEPS = [
  'triple value',
  'board',
  'incumbent',
  'fact',
  'move gain',
  'move relief',
  'move penalty',
  'broken rules',
  'survey',
  'blocker list',
  'market bound',
  'pricing',
  'demands',
  'propagation',
  'stability cut',
  'node bound',
  'reduced cost',
  'branching',
  'leaf',
  'path blocking',
] as const;
export type Step = (typeof STEPS)[number];

/** Two sums of the same terms in another order differ by less than this share of their size. */
const ROUNDING = 1e-10;

/** A valid matching, as the checker scores it. No proof may deny it. */
export interface Witness {
  matching: Matching;
  filled: number;
  /** As the solver counts it. */
  score: number;
  blocking: number;
}

export class Assertions {
  readonly referee: Referee;
  /** How many checks each step has passed. */
  readonly passed = new Map<Step, number>();
  readonly witnesses: Witness[] = [];
  private readonly witnessed = new Set<string>();
  private readonly factChecks: ((witness: Witness) => void)[] = [];

  constructor(judge: Judge, instance: Instance) {
    this.referee = new Referee(judge, instance);
    for (let engineer = 0; engineer < instance.engineers.count; engineer++) {
      for (let manager = 0; manager < instance.managers.count; manager++) {
        for (let project = 0; project < instance.projects.count; project++) {
          const plain = this.referee.value(engineer, manager, project);
          this.same('triple value', 'a value', instance.evaluate(engineer, manager, project), plain);
        }
      }
    }
  }

  holds(step: Step, isTrue: boolean, complaint: () => string): void {
    if (!isTrue) throw new Error(`Solver assertion "${step}" failed: ${complaint()}.`);
    this.passed.set(step, (this.passed.get(step) ?? 0) + 1);
  }

  same(step: Step, what: string, claimed: number, plain: number): void {
    const isSame = !exceeds(claimed, plain) && !exceeds(plain, claimed);
    this.holds(step, isSame, () => `${what} is ${claimed}, but the checker gives ${plain}`);
  }

  /** Holds every fact and every later pruning step to this matching, if it is valid. A known optimum is the sharpest. */
  addWitness(matching: Matching): void {
    const { valid, filled, score, blocking } = this.referee.report(matching);
    const name = `${matching.projectOf.join()} ${matching.leadOf.join()}`;
    if (!valid || this.witnessed.has(name)) return;
    const witness = {
      matching: copyMatching(matching),
      filled,
      score: this.referee.scaled(score, filled),
      blocking,
    };
    this.witnessed.add(name);
    this.witnesses.push(witness);
    for (const check of this.factChecks) check(witness);
  }

  /** Checked against the witnesses so far, and against each that is found later. */
  fact(level: number, atLeast: number, ceiling: number): void {
    const check = ({ filled, score, blocking }: Witness) => {
      if (blocking > level + TOLERANCE || filled < atLeast) return;
      this.holds(
        'fact',
        !exceeds(score, ceiling),
        () => `the ceiling for ${atLeast} seats at level ${level} is ${ceiling}, but a matching has ${score}`,
      );
    };
    this.factChecks.push(check);
    this.witnesses.forEach(check);
  }

  /** Everything that a board keeps up to date. */
  board(board: Board): void {
    const { referee } = this;
    const { engineers, managers, projects } = board.instance;
    const matching = referee.withoutIdle(board);
    const { filled, total, score } = referee.report(matching);
    const figures = board.figures();
    this.same('board', 'the number of seats filled', figures.filled, filled);
    this.same('board', 'the score', figures.score, referee.scaled(score, filled));
    this.same('board', 'the total', board.total(), total);
    const standing = referee.standing(matching);
    engineers.ids.forEach((id, at) =>
      this.same('board', id, board.engineerNow[at], standing.satisfactionOf(id)),
    );
    projects.ids.forEach((id, at) =>
      this.same('board', id, board.projectNow[at], standing.satisfactionOf(id)),
    );
    managers.ids.forEach((id, at) => {
      this.same('board', id, board.stake[at], standing.stakeOf(id, true));
      this.same('board', id, board.stakeForUnstaffed[at], standing.stakeOf(id, false));
    });
  }

  /** The incumbent's verdict: exact between `least` and `enough`, and Infinity for a broken rule. */
  offered(board: Board, blocking: number, least: number, enough: number): void {
    const matching = this.referee.withoutIdle(board);
    const report = this.referee.report(matching);
    const plain = report.valid ? Math.max(least, report.blocking) : Infinity;
    const capped = (value: number) => (value > enough ? Infinity : value);
    this.board(board);
    this.same('incumbent', 'the blocking', capped(blocking), capped(plain));
    this.addWitness(matching);
  }

  /** The mender's list, which may stop at `most`. */
  listedBlockers(matching: Matching, level: number, listed: Map<number, Blocker>, most: number): void {
    const plain = this.referee.blockers(this.referee.withoutIdle(matching), level);
    this.same('blocker list', 'their number', Math.min(listed.size, most), Math.min(plain.size, most));
    listed.forEach(({ strength }, key) =>
      this.same('blocker list', 'a strength', strength, plain.get(key)?.strength ?? 0),
    );
  }

  /** A partial matching is beyond saving when three who are already placed in it block. */
  pathBlocking(matching: Matching, level: number, isBlocked: boolean): void {
    const isPlain = [...this.referee.blockers(matching, level).values()].some(
      ({ members: [engineer, manager, project] }) =>
        this.referee.valueIn(matching, engineer) !== NOT_ALLOWED &&
        matching.leadOf.includes(manager) &&
        matching.leadOf[project] !== NOBODY,
    );
    this.holds('path blocking', isBlocked === isPlain, () =>
      isBlocked ? 'a path was dropped although nobody on it blocks' : 'a blocked path was kept',
    );
  }
}

/** By more than rounding can explain. NaN exceeds everything, so that it fails every check. */
export function exceeds(value: number, limit: number): boolean {
  const room = Number.isFinite(limit) ? ROUNDING * (1 + Math.abs(limit)) : 0;
  return !(value <= limit + room);
}
