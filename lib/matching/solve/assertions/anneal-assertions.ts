import { seatWorth, type Move } from '../anneal/move';
import type { Threat, ThreatPool } from '../anneal/threat-pool';
import type { Board } from '../model/board';
import { NOT_ALLOWED } from '../model/instance';
import { tripleKey } from '../model/triple-key';
import { exceeds, type Assertions } from './assertions';

/** Follows one annealer, and recounts from scratch what it keeps up move by move. */
export class AnnealAssertions {
  private worthBefore: number;

  constructor(
    private readonly assertions: Assertions,
    private readonly board: Board,
    private readonly pool: ThreatPool,
    private readonly level: number,
  ) {
    this.worthBefore = this.plainWorth();
  }

  /** A move is cancelled unseen when its loss is above the most relief, so that must cover all that it touches. */
  proposed(move: Move, gain: number): void {
    this.assertions.same('move gain', 'the gain', gain, this.plainWorth() - this.worthBefore);
    const { engineers, managers, projects } = move;
    const touched = [...this.pool.watched].filter(
      ({ engineer, manager, project }) =>
        engineers.has(engineer) || managers.has(manager) || projects.has(project),
    );
    const atStake = touched.reduce((sum, { penalty }) => sum + penalty, 0);
    const relief = this.pool.mostRelief(move);
    this.assertions.holds(
      'move relief',
      !exceeds(atStake, relief),
      () => `the most relief is ${relief}, but the move touches penalties of ${atStake}`,
    );
  }

  /** After a move is applied, and before it is kept or reverted. */
  assessed(addedPenalty: number): void {
    this.assertions.board(this.board);
    const plain = this.plainPenalties().reduce((sum, [threat, penalty]) => sum + penalty - threat.penalty, 0);
    this.assertions.same('move penalty', 'the added penalty', addedPenalty, plain);
  }

  /** After a move, whatever became of it. */
  settled(breaches: Int32Array): void {
    const { assertions, board, pool } = this;
    const { referee } = assertions;
    assertions.board(board);
    const penalties = this.plainPenalties();
    for (const [threat, plain] of penalties)
      assertions.same('move penalty', 'a penalty', threat.penalty, plain);
    const blocking = penalties.filter(([, penalty]) => penalty > 0);
    assertions.same('move penalty', 'the number of blocking threats', pool.violated.length, blocking.length);
    const { valid } = referee.report(referee.withoutIdle(board));
    const { work } = board;
    breaches.forEach((breach, project) =>
      assertions.same('broken rules', 'a breach', breach, board.breach(project)),
    );
    board.work = work;
    assertions.holds(
      'broken rules',
      valid !== breaches.some(Boolean),
      () => 'the checker disagrees on validity',
    );
    this.worthBefore = this.plainWorth();
  }

  /** `blocking` is 0 within the level. */
  surveyed(blocking: number): void {
    const { referee } = this.assertions;
    const blockers = [...referee.blockers(referee.withoutIdle(this.board), this.level).values()];
    const plain = blockers.reduce((strongest, { strength }) => Math.max(strongest, strength), 0);
    this.assertions.same('survey', 'the blocking', blocking, plain);
  }

  private plainWorth(): number {
    const { referee } = this.assertions;
    const { projectOf, leadOf } = this.board;
    const staffed = new Set<number>();
    let worth = 0;
    projectOf.forEach((project, engineer) => {
      const value = referee.valueIn(this.board, engineer);
      if (value === NOT_ALLOWED) return;
      worth += seatWorth(referee.instance) + value;
      staffed.add(project);
    });
    return [...staffed].reduce((sum, project) => sum + referee.teamBonus(leadOf[project], project), worth);
  }

  private plainPenalties(): [Threat, number][] {
    const { referee } = this.assertions;
    const blockers = referee.blockers(referee.withoutIdle(this.board), this.level);
    return [...this.pool.watched].map((threat) => {
      const blocker = blockers.get(
        tripleKey(referee.instance, threat.engineer, threat.manager, threat.project),
      );
      return [threat, blocker ? this.pool.penaltyAt(threat, blocker.strength) : 0];
    });
  }
}
