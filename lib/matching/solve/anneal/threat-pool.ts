import { TOLERANCE } from '../../market/types';
import { BlockingScan } from '../model/blocking-scan';
import type { Board } from '../model/board';
import { IndexSet } from '../model/index-set';
import { sharedGain } from '../model/shared-gain';
import { UNSET_FLOAT } from '../unset-float';
import { ANNEAL_COST } from '../work-costs';
import type { Move } from './move';

/** Blocking at all costs as much as this much excess strength does. */
const FIXED_EXCESS = 0.02;
/** A weight grows fast while its triple blocks and decays slowly, so that the search does not circle back. */
const FIRST_WEIGHT = 0.1;
const GROWTH = 1.12;
const HEAVIEST = 1000;
const DECAY = 0.995;
const SURVEYS_REMEMBERED = 300;
/** The first survey of a very large market takes seconds, and a stop must not wait for it. */
const MANAGERS_PER_POLL = 64;

/** A triple that has been seen to block. */
export class Threat {
  weight = FIRST_WEIGHT;
  penalty = UNSET_FLOAT;
  nextPenalty = UNSET_FLOAT;
  lastChecked = 0;
  lastViolated = 0;

  constructor(
    readonly engineer: number,
    readonly manager: number,
    readonly project: number,
    readonly engineerMu: number,
    readonly managerMu: number,
    readonly projectMu: number,
  ) {}
}

/**
 * The penalty for instability. Only triples that have blocked lately are watched, and a move rechecks only those
 * of the agents it touches. A survey finds new ones, and lets the weights of the others decay.
 */
export class ThreatPool {
  violated: Threat[] = [];
  work = 0;
  private readonly all = new Map<number, Threat>();
  private readonly bySide: Threat[][][];
  /** The penalties that each agent has a part in, by side. */
  private readonly blame: Float64Array[];
  private readonly changed: Threat[] = [];
  private readonly affected: IndexSet;
  private readonly scan: BlockingScan;
  private readonly limit: number;
  private checks = 0;
  private surveys = 0;

  constructor(
    private readonly board: Board,
    level: number,
  ) {
    const { engineers, managers, projects } = board.instance;
    this.bySide = [engineers, managers, projects].map(({ ids }) => ids.map(() => []));
    this.blame = [engineers, managers, projects].map(({ count }) => new Float64Array(count));
    this.affected = new IndexSet(engineers.count);
    this.scan = new BlockingScan(board);
    this.limit = level + TOLERANCE;
  }

  get watched(): Iterable<Threat> {
    return this.all.values();
  }

  /** What a threat costs while it blocks with this strength, which is above the level. */
  penaltyAt({ weight }: Threat, strength: number): number {
    return weight * (FIXED_EXCESS + strength - this.limit);
  }

  /** The most that a move could take off the penalty. */
  mostRelief(move: Move): number {
    if (this.violated.length === 0) return 0;
    const { managers, projects } = move;
    const engineers = this.engineersAffectedBy(move);
    return (
      sumOver(engineers, this.blame[0]) + sumOver(managers, this.blame[1]) + sumOver(projects, this.blame[2])
    );
  }

  /** What a move that has been applied adds to the penalty. */
  assess(move: Move): number {
    const { managers, projects } = move;
    const engineers = this.engineersAffectedBy(move);
    this.work += ANNEAL_COST.recheckPerMember * engineers.size;
    this.checks++;
    this.changed.length = 0;
    const { bySide } = this;
    return (
      this.recheck(engineers, bySide[0]) +
      this.recheck(managers, bySide[1]) +
      this.recheck(projects, bySide[2])
    );
  }

  /** Keeps what `assess` found. */
  accept(): void {
    for (const threat of this.changed) {
      if (threat.penalty === 0) this.violated.push(threat);
      else if (threat.nextPenalty === 0) this.violated.splice(this.violated.indexOf(threat), 1);
      this.addBlame(threat, threat.nextPenalty - threat.penalty);
      threat.penalty = threat.nextPenalty;
      threat.lastViolated = this.surveys;
    }
  }

  /** Makes the triples that go on blocking cost more. */
  raiseWeights(): void {
    for (const threat of this.violated) {
      if (threat.weight > HEAVIEST) continue;
      this.addBlame(threat, threat.penalty * (GROWTH - 1));
      threat.weight *= GROWTH;
      threat.penalty = this.penaltyOf(threat);
    }
    this.work += ANNEAL_COST.raiseWeight * this.violated.length;
  }

  /** Scans the whole board and returns its blocking, or 0 if that is within the level. */
  survey(poll: () => void): number {
    const { instance } = this.board;
    let blocking = 0;
    this.surveys++;
    const watch = (engineer: number, manager: number, project: number, strength: number) => {
      const key = (engineer * instance.managers.count + manager) * instance.projects.count + project;
      if (!this.all.has(key)) {
        const threat = new Threat(
          engineer,
          manager,
          project,
          instance.engineerMu,
          instance.managerMu,
          instance.projectMu,
        );
        this.all.set(key, threat);
      }
      blocking = Math.max(blocking, strength);
      // Only stronger ones of this manager's are of interest now, which keeps the pool small.
      return strength;
    };
    for (let manager = 0; manager < instance.managers.count; manager++) {
      this.scan.scanManager(manager, this.limit, watch);
      if (manager % MANAGERS_PER_POLL === MANAGERS_PER_POLL - 1) poll();
    }
    this.reindex();
    this.work +=
      this.scan.takeWork() +
      ANNEAL_COST.indexPerThreat * this.all.size +
      ANNEAL_COST.indexPerAgent * instance.agentCount;
    return blocking;
  }

  /** Under quotas, whether an engineer can leave a team turns on who else is on it. */
  private engineersAffectedBy({ engineers, projects }: Move): IndexSet {
    const { affected, board } = this;
    if (!board.instance.shapes.bindsEngineers) return engineers;
    affected.size = 0;
    for (let index = 0; index < engineers.size; index++) affected.add(engineers.items[index]);
    for (let index = 0; index < projects.size; index++)
      for (const engineer of board.seated[projects.items[index]]) affected.add(engineer);
    return affected;
  }

  private reindex(): void {
    for (const lists of this.bySide) for (const threats of lists) if (threats.length > 0) threats.length = 0;
    for (const blame of this.blame) blame.fill(0);
    this.violated = [];
    this.all.forEach((threat, key) => {
      threat.weight = Math.max(FIRST_WEIGHT, threat.weight * DECAY);
      threat.penalty = this.penaltyOf(threat);
      if (threat.penalty > 0) {
        threat.lastViolated = this.surveys;
        this.violated.push(threat);
        this.addBlame(threat, threat.penalty);
      } else if (this.surveys - threat.lastViolated > SURVEYS_REMEMBERED && threat.weight === FIRST_WEIGHT) {
        this.all.delete(key);
        return;
      }
      this.bySide[0][threat.engineer].push(threat);
      this.bySide[1][threat.manager].push(threat);
      this.bySide[2][threat.project].push(threat);
    });
  }

  private recheck({ items, size }: IndexSet, threatsOf: Threat[][]): number {
    let change = 0;
    for (let index = 0; index < size; index++) {
      const threats = threatsOf[items[index]];
      this.work += ANNEAL_COST.recheck * threats.length;
      for (const threat of threats) {
        if (threat.lastChecked === this.checks) continue;
        threat.lastChecked = this.checks;
        const penalty = this.penaltyOf(threat);
        if (penalty === threat.penalty) continue;
        threat.nextPenalty = penalty;
        change += penalty - threat.penalty;
        this.changed.push(threat);
      }
    }
    return change;
  }

  private penaltyOf(threat: Threat): number {
    const { board, limit } = this;
    const engineerGain = threat.engineerMu - board.engineerNow[threat.engineer];
    if (engineerGain <= limit) return 0;
    const { engineer, manager, project, managerMu, projectMu } = threat;
    if (board.leadOf[project] === manager)
      this.work += ANNEAL_COST.recheckPerMember * board.teamSize[project];
    const shared = sharedGain(board, engineer, manager, project, managerMu, projectMu, limit);
    return shared <= limit ? 0 : this.penaltyAt(threat, Math.min(engineerGain, shared));
  }

  private addBlame({ engineer, manager, project }: Threat, penalty: number): void {
    this.blame[0][engineer] += penalty;
    this.blame[1][manager] += penalty;
    this.blame[2][project] += penalty;
  }
}

function sumOver({ items, size }: IndexSet, values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < size; index++) sum += values[items[index]];
  return sum;
}
