/**
 * Makes a good matching stable. Near the optimum every swap is dear, and a tree finds the cheap long chains that
 * annealing misses.
 * 1. Take the strongest blocking triple, or another strong one after a failure.
 * 2. Dissolve the teams around it, and rematch them for a small loss of score. Old blocking by outsiders is excused.
 *
 * Invariant: each repair that is kept leaves fewer blocking triples.
 */
import { TOLERANCE } from '../../market/types';
import { BlockingScan, type Blocker } from '../model/blocking-scan';
import { Board } from '../model/board';
import { NOBODY, type Matching } from '../model/instance';
import { tripleKey } from '../model/triple-key';
import type { Search } from '../search';
import { BranchAndBound } from '../tree/branch-and-bound';
import { REMATCH_COST, SCAN_COST } from '../work-costs';
import { WORK_PER_TREE, type Dissolver } from './dissolver';

/** With so many blocking triples, or so many failures in a row, the matching is left to the annealer. */
const MOST_BLOCKERS = 5000;
const MOST_FAILURES = 18;
/** Failures cycle through a few larger neighbourhoods, so that a retry differs. */
const PROJECT_COUNT = 16;
const NEIGHBOURHOOD_SIZES = 6;
/** What a repair may cost the score. It grows with each failure and shrinks with each success. */
const FIRST_ALLOWANCE = 0.1;
const MOST_ALLOWANCE = 0.6;
const ALLOWANCE_GROWTH = 1.3;
const ALLOWANCE_SHRINKAGE = 0.85;
/** A cheaper repair is sought only if it saves this much. */
const LEAST_GAIN = 0.005;

export class Mender {
  private readonly board: Board;

  constructor(
    private readonly search: Search,
    private readonly dissolver: Dissolver,
    private readonly level: number,
  ) {
    this.board = new Board(search.instance);
  }

  /** Some blocking triples may be left, if it gives up. */
  mend(start: Matching, work: number): Matching {
    const { budget, random } = this.search;
    const end = budget.after(work);
    let current = this.board.load(start).toMatching();
    let blockers = this.blockersOf(current);
    let failures = 0;
    let allowance = FIRST_ALLOWANCE;
    while (
      blockers.size > 0 &&
      blockers.size < MOST_BLOCKERS &&
      failures < MOST_FAILURES &&
      budget.spent < end
    ) {
      const before = blockers;
      const ranked = [...before.values()].sort((left, right) => right.strength - left.strength);
      const { members } = ranked[failures === 0 ? 0 : random.early(ranked.length)];
      const { core, prices, outside, worth } = this.dissolver.dissolve(
        current,
        PROJECT_COUNT + (failures % NEIGHBOURHOOD_SIZES),
        { members, level: this.level },
      );
      new BranchAndBound(this.search, core, prices, {
        level: this.level,
        outside,
        needed: worth - allowance,
        isExcused: (...triple) =>
          triple.some((number, side) => core.local[side][number] === NOBODY) &&
          before.has(tripleKey(core.instance, ...triple)),
        consider: (matching, newWorth) => {
          const left = this.blockersOf(matching, before.size);
          if (left.size >= before.size) return null;
          [current, blockers] = [matching, left];
          return newWorth + LEAST_GAIN;
        },
      }).run(WORK_PER_TREE);
      failures = blockers === before ? failures + 1 : 0;
      allowance = Math.min(
        MOST_ALLOWANCE,
        allowance * (failures > 0 ? ALLOWANCE_GROWTH : ALLOWANCE_SHRINKAGE),
      );
    }
    return current;
  }

  /** The triples that block by more than the level, by key. It stops counting at `most`. */
  blockersOf(matching: Matching, most = MOST_BLOCKERS): Map<number, Blocker> {
    const { instance, budget } = this.search;
    const limit = this.level + TOLERANCE;
    const blockers = new Map<number, Blocker>();
    const scan = new BlockingScan(this.board.load(matching));
    for (let lead = 0; lead < instance.managers.count && blockers.size < most; lead++) {
      scan.scanManager(lead, limit, (engineer, manager, project, strength) => {
        blockers.set(tripleKey(instance, engineer, manager, project), {
          members: [engineer, manager, project],
          strength,
        });
        return blockers.size < most ? limit : Infinity;
      });
    }
    budget.spend(
      scan.takeWork() + REMATCH_COST.blocker * blockers.size + SCAN_COST.loadPerAgent * instance.agentCount,
    );
    this.search.assertions?.listedBlockers(matching, this.level, blockers, most);
    return blockers;
  }
}
