import { strongestBlockingTriples } from '../../check/blocking-triples';
import { judgeMatching, type Verdict } from '../../check/check-matching';
import type { Judge, Triple } from '../../check/judge';
import { Standing } from '../../check/standing';
import { TOLERANCE, type Side } from '../../market/types';
import type { Blocker } from '../model/blocking-scan';
import { NOBODY, NOT_ALLOWED, type Instance, type Matching } from '../model/instance';
import { teamsOf } from '../model/teams-of';
import { tripleKey } from '../model/triple-key';

/** A search keeps coming back to the same matchings, and the checker is slow. */
const MOST_REPORTS_KEPT = 1000;

export interface RatedTriple extends Triple {
  mus: Record<Side, number>;
}

export function nameOf({ engineer, manager, project }: Triple): string {
  return `(${engineer}, ${manager}, ${project})`;
}

/** The plain checker, asked in the solver's numbers. Of the instance it uses only the ids. */
export class Referee {
  private readonly values = new Map<number, number>();
  private readonly reports = new Map<string, Verdict>();
  private readonly lastBlockers = new WeakMap<Verdict, { level: number; blockers: Map<number, Blocker> }>();
  private readonly standings = new WeakMap<Verdict, Standing>();
  private readonly numberOf: Map<string, number>;

  constructor(
    readonly judge: Judge,
    readonly instance: Instance,
  ) {
    const { engineers, managers, projects } = instance;
    this.numberOf = new Map(
      [engineers, managers, projects].flatMap(({ ids }) => ids.map((id, number) => [id, number])),
    );
  }

  named(engineer: number, manager: number, project: number): Triple {
    const { engineers, managers, projects } = this.instance;
    return {
      engineer: engineers.ids[engineer],
      manager: managers.ids[manager],
      project: projects.ids[project],
    };
  }

  rated(triple: Triple): RatedTriple {
    return { ...triple, mus: this.judge.mus(triple) };
  }

  /** What a triple adds to the score as the solver counts it, or NOT_ALLOWED. */
  value(engineer: number, manager: number, project: number): number {
    const key = tripleKey(this.instance, engineer, manager, project);
    let value = this.values.get(key);
    if (value === undefined) {
      const triple = this.named(engineer, manager, project);
      const mus = this.judge.mus(triple);
      const { fairness } = this.judge.settings;
      const score =
        (mus.engineer + mus.manager + mus.project) / 3 -
        fairness * (1 - mus.engineer) ** 2 +
        this.bonusesFor(triple, true);
      value = this.isUsable(triple) ? this.scaled(score, 1) : NOT_ALLOWED;
      this.values.set(key, value);
    }
    return value;
  }

  teamBonus(manager: number, project: number): number {
    return this.scaled(this.bonusesFor(this.named(0, manager, project), false), 0);
  }

  /** The checker's score of so many seats, as the solver counts it. */
  scaled(score: number, filled: number): number {
    const { fairness } = this.judge.settings;
    return (score + fairness * filled) / (1 + fairness);
  }

  private bonusesFor(triple: Triple, namingEngineer: boolean): number {
    const members = Object.values<string>({ ...triple });
    return this.judge.rules.bonuses
      .filter(({ when }) => when.every((id) => members.includes(id)))
      .filter(({ when }) => when.includes(triple.engineer) === namingEngineer)
      .reduce((sum, { add }) => sum + add, 0);
  }

  /** Allowed, and not shut out by a cap of 0 on a group, or by a cap on the team that the pins have used up. */
  private isUsable(triple: Triple): boolean {
    const { judge } = this;
    const { engineer, project } = triple;
    const pinned = judge.pinnedTo(project, 'engineer');
    const isShutOut = judge.teamRules.quotasOn(project, [engineer]).some(({ group, max = Infinity }) => {
      if (group !== undefined) return max === 0 && judge.teamRules.membersOf(group).has(engineer);
      return pinned.length >= Math.max(1, max) && !pinned.includes(engineer);
    });
    return !isShutOut && judge.objections(triple).length === 0;
  }

  /** The value of an engineer's triple, or NOT_ALLOWED for one who is idle or has no seat. */
  valueIn({ projectOf, leadOf }: Matching, engineer: number): number {
    const project = projectOf[engineer];
    const isLed = project !== NOBODY && leadOf[project] !== NOBODY;
    return isLed ? this.value(engineer, leadOf[project], project) : NOT_ALLOWED;
  }

  /** A copy in which idle engineers have no seat. */
  withoutIdle(matching: Matching): Matching {
    const projectOf = matching.projectOf.map((project, engineer) =>
      this.valueIn(matching, engineer) === NOT_ALLOWED ? NOBODY : project,
    );
    return { projectOf, leadOf: matching.leadOf.slice() };
  }

  report(matching: Matching): Verdict {
    const name = `${matching.projectOf.join()} ${matching.leadOf.join()}`;
    const report = this.reports.get(name) ?? judgeMatching(this.judge, teamsOf(this.instance, matching));
    if (this.reports.size >= MOST_REPORTS_KEPT) this.reports.clear();
    this.reports.set(name, report);
    return report;
  }

  standing(matching: Matching): Standing {
    const report = this.report(matching);
    if (!this.standings.has(report))
      this.standings.set(report, new Standing(this.judge, teamsOf(this.instance, matching)));
    return this.standings.get(report)!;
  }

  /** Every triple that blocks by more than the level, by key. */
  blockers(matching: Matching, level: number): Map<number, Blocker> {
    const report = this.report(matching);
    const last = this.lastBlockers.get(report);
    if (last?.level === level) return last.blockers;
    const blocks = ({ strength }: { strength: number }) => strength > level + TOLERANCE;
    // The checker lists only the strongest, so it is asked for more until the list reaches down to the level.
    let listed = report.blockingTriples;
    for (let asked = listed.length; asked > 0 && listed.length === asked && listed.every(blocks);) {
      asked *= 4;
      listed = strongestBlockingTriples(this.judge, teamsOf(this.instance, matching), asked);
    }
    const blockers = new Map(
      listed.filter(blocks).map(({ engineer, manager, project, strength }) => {
        const members = [engineer, manager, project].map((id) => this.numberOf.get(id)) as Blocker['members'];
        return [tripleKey(this.instance, ...members), { members, strength }];
      }),
    );
    this.lastBlockers.set(report, { level, blockers });
    return blockers;
  }
}
