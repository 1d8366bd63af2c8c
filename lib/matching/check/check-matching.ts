import { TOLERANCE, type Market, type Rules, type Side, type Team } from '../market/types';
import { strongestBlockingTriples, type BlockingTriple } from './blocking-triples';
import { distinct, type Fault } from './findings';
import { Judge } from './judge';
import { asBrokenRule, type BrokenRule } from './released-form';
import { Standing } from './standing';

export interface CheckReport {
  /** No rule is broken. */
  valid: boolean;
  /** No triple blocks by more than tau. A matching can be stable and yet not valid. */
  stable: boolean;
  filled: number;
  total: number;
  /** The total, less the cost of unfairness, plus the bonuses earned. */
  score: number;
  blocking: number;
  /** Every agent's. Null for a silent one. */
  satisfaction: Record<string, number | null>;
  brokenRules: BrokenRule[];
  /** The 20 strongest, strongest first, including those that tau tolerates. */
  blockingTriples: BlockingTriple[];
}

/** A report whose broken rules are not yet worded. */
export type Verdict = Omit<CheckReport, 'brokenRules'> & { faults: Fault[] };

const LISTED_TRIPLES = 20;

/** Recomputes everything about a matching from its teams alone. */
export function checkMatching(market: Market, teams: Team[], rules?: Rules): CheckReport {
  const { faults, blockingTriples, ...figures } = judgeMatching(new Judge(market, rules), teams);
  return { ...figures, brokenRules: faults.map(asBrokenRule), blockingTriples };
}

/** The same, for a caller that checks many matchings of one market. */
export function judgeMatching(judge: Judge, teams: Team[]): Verdict {
  const faults: Fault[] = [];
  const counted = countableTeams(judge, teams, faults);
  const standing = new Standing(judge, counted);
  let filled = 0;
  let total = 0;
  let unfairness = 0;

  for (const { project, manager, engineers } of counted) {
    for (const engineer of engineers) {
      const mus = judge.mus({ engineer, manager, project });
      total += (mus.engineer + mus.manager + mus.project) / 3;
      unfairness += (1 - mus.engineer) ** 2;
    }
    filled += engineers.length;
  }

  const blockingTriples = strongestBlockingTriples(judge, counted, LISTED_TRIPLES, standing);
  const allFaults = distinct([...faults, ...ruleFaults(judge, counted, standing)]);
  const blocking = blockingTriples[0]?.strength ?? 0;
  const shown = (id: string) => (judge.satisfactionOf(id).silent ? null : standing.satisfactionOf(id));
  return {
    valid: allFaults.length === 0,
    stable: blocking <= judge.settings.tau + TOLERANCE,
    filled,
    total,
    score: total - judge.settings.fairness * unfairness + bonusesEarned(judge, standing),
    blocking,
    satisfaction: Object.fromEntries([...judge.sideOf.keys()].map((id) => [id, shown(id)])),
    faults: allFaults,
    blockingTriples,
  };
}

/** The broken rules alone, without the search for blocking triples. */
export function faultsOf(judge: Judge, teams: Team[]): Fault[] {
  const faults: Fault[] = [];
  const counted = countableTeams(judge, teams, faults);
  return distinct([...faults, ...ruleFaults(judge, counted, new Standing(judge, counted))]);
}

function ruleFaults(judge: Judge, teams: Team[], standing: Standing): Fault[] {
  const objections = teams.flatMap(({ project, manager, engineers }) =>
    engineers.flatMap((engineer) => judge.objections({ engineer, manager, project })),
  );
  return [...objections, ...unmetPins(judge, standing), ...teamFaults(judge, teams, standing)];
}

function bonusesEarned({ rules, sideOf }: Judge, standing: Standing): number {
  const isEarned = (when: string[]) => {
    const team = standing.teamOf(when.find((id) => sideOf.get(id) !== 'manager')!);
    return team && when.every((id) => id === team.manager || standing.teamOf(id) === team);
  };
  // Sorted, so that the order of the file cannot change the rounding.
  const amounts = Float64Array.from(rules.bonuses, ({ when, add }) => (isEarned(when) ? add : 0)).sort();
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** Someone who can hold one place only, and holds another, already has an objection against them. */
function unmetPins(judge: Judge, standing: Standing): Fault[] {
  return judge.pins.flatMap(([person, project]): Fault[] => {
    const led = standing.projectsLedBy(person);
    if (led.length === 0 && !standing.teamOf(person)) return [{ kind: 'pin-unplaced', person, project }];
    const isUnled = judge.teamRules.loadOf(person) > 1 && !led.includes(project);
    return isUnled ? [{ kind: 'pin-unled', person, project }] : [];
  });
}

function teamFaults({ market, rules, teamRules }: Judge, teams: Team[], standing: Standing): Fault[] {
  return [
    ...rules.required
      .filter((project) => !standing.teamOf(project))
      .map((project): Fault => ({ kind: 'required-unstaffed', project })),
    ...teams.flatMap(({ project, engineers }) =>
      teamRules.brokenQuotas(project, engineers).map((quota): Fault => {
        return { kind: 'quota-broken', project, quota, count: teamRules.countedBy(quota, engineers).length };
      }),
    ),
    ...teamRules.lists
      .filter((list) => list.some((engineer) => standing.teamOf(engineer) !== standing.teamOf(list[0])))
      .map((engineers): Fault => ({ kind: 'parted', engineers })),
    ...market.managers.flatMap(({ id: manager }): Fault[] => {
      const [projects, load] = [standing.projectsLedBy(manager), teamRules.loadOf(manager)];
      return projects.length > load ? [{ kind: 'overloaded', manager, projects, load }] : [];
    }),
  ];
}

/** Leaves out unknown ids and second placements, so that the rest can still be scored. */
function countableTeams(judge: Judge, teams: Team[], faults: Fault[]): Team[] {
  const seen = new Set<string>();
  const admit = (id: string, side: Side) => {
    if (judge.sideOf.get(id) !== side) {
      faults.push({ kind: 'unknown-id', id, side });
      return false;
    }
    if (seen.has(id) && judge.teamRules.loadOf(id) === 1) {
      faults.push({ kind: 'placed-twice', id });
      return false;
    }
    seen.add(id);
    return true;
  };

  return teams.flatMap(({ project, manager, engineers: named }) => {
    const headsAdmitted = [admit(project, 'project'), admit(manager, 'manager')];
    const engineers = named.filter((engineer) => admit(engineer, 'engineer'));
    if (named.length === 0) {
      faults.push({ kind: 'empty-team', project });
    }
    if (headsAdmitted.includes(false) || engineers.length === 0) return [];
    if (engineers.length > judge.seatsOf(project)) {
      faults.push({
        kind: 'too-many-engineers',
        project,
        engineers: engineers.length,
        seats: judge.seatsOf(project),
      });
    }
    return [{ project, manager, engineers }];
  });
}
