import type { Board } from '../model/board';
import { seatWorth, type Move } from './move';

/** A breach starts dearer than a seat, and grows dearer while it lasts, so that it is passed on to another team. */
const FIRST_SEATS = 3;
const GROWTH = 1.12;
const HEAVIEST = 1e5;

/** The penalty for teams that break a pin, a quota or a `together` list. Once there is none, none may return. */
export class Breaches {
  readonly ofProject: Int32Array;
  /** Those with a breach. */
  projects: number[] = [];
  private readonly weights: Float64Array;
  private readonly assessed: Int32Array;

  constructor(private readonly board: Board) {
    this.ofProject = board.leadOf.map((_, project) => board.breach(project));
    this.ofProject.forEach((breach, project) => breach > 0 && this.projects.push(project));
    this.weights = new Float64Array(board.leadOf.length).fill(FIRST_SEATS * seatWorth(board.instance));
    this.assessed = new Int32Array(board.leadOf.length);
  }

  /** The most that a move could take off the penalty. */
  mostRelief({ projects: { items, size } }: Move): number {
    let relief = 0;
    for (let index = 0; index < size && this.projects.length > 0; index++)
      relief += this.weights[items[index]] * this.ofProject[items[index]];
    return relief;
  }

  /** What a move that has been applied adds to the penalty. */
  assess({ projects: { items, size } }: Move): number {
    let added = 0;
    for (let index = 0; index < size; index++) {
      const project = items[index];
      const breach = (this.assessed[project] = this.board.breach(project));
      if (breach > 0 && this.projects.length === 0) return Infinity;
      added += this.weights[project] * (breach - this.ofProject[project]);
    }
    return added;
  }

  /** Keeps what `assess` found. */
  accept({ projects: { items, size } }: Move): void {
    if (this.projects.length === 0) return;
    for (let index = 0; index < size; index++) {
      const project = items[index];
      if (this.ofProject[project] === 0) this.projects.push(project);
      this.ofProject[project] = this.assessed[project];
    }
    this.projects = this.projects.filter((project) => this.ofProject[project] > 0);
  }

  raiseWeights(): void {
    for (const project of this.projects)
      this.weights[project] = Math.min(HEAVIEST, GROWTH * this.weights[project]);
  }
}
