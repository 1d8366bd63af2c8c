import { TOLERANCE, type Market, type Rules, type Side, type Team } from '../market/types';
import { strongestBlockingTriples, type BlockingTriple } from './blocking-triples';
import { Judge, type Objection } from './judge';

export interface BrokenRule {
  kind: Objection['kind'] | 'unknown-id' | 'placed-twice' | 'empty-team' | 'too-many-engineers';
  ids: string[];
  message: string;
}

export interface CheckReport {
  /** No rule is broken. */
  valid: boolean;
  /** No triple blocks by more than tau. A matching can be stable and yet not valid. */
  stable: boolean;
  filled: number;
  total: number;
  blocking: number;
  /** Every agent's. Null for a silent one. */
  satisfaction: Record<string, number | null>;
  brokenRules: BrokenRule[];
  /** The 20 strongest, strongest first, including those that tau tolerates. */
  blockingTriples: BlockingTriple[];
}

const LISTED_TRIPLES = 20;

/** Recomputes everything about a matching from its teams alone. */
export function checkMatching(market: Market, teams: Team[], rules?: Rules): CheckReport {
  return judgeMatching(new Judge(market, rules), teams);
}

/** The same, for a caller that checks many matchings of one market. */
export function judgeMatching(judge: Judge, teams: Team[]): CheckReport {
  const brokenRules: BrokenRule[] = [];
  const counted = countableTeams(judge, teams, brokenRules);
  const satisfactionNow = new Map<string, number>();
  const projectOf = new Map<string, string>();
  let filled = 0;
  let total = 0;

  for (const { project, manager, engineers } of counted) {
    let managerSum = 0;
    let projectSum = 0;
    for (const engineer of engineers) {
      const triple = { engineer, manager, project };
      const mus = judge.mus(triple);
      brokenRules.push(...judge.objections(triple));
      satisfactionNow.set(engineer, mus.engineer);
      projectOf.set(engineer, project);
      managerSum += mus.manager;
      projectSum += mus.project;
      total += (mus.engineer + mus.manager + mus.project) / 3;
    }
    filled += engineers.length;
    satisfactionNow.set(manager, managerSum / engineers.length).set(project, projectSum / engineers.length);
    projectOf.set(manager, project);
  }
  for (const [person, project] of judge.pins) {
    if (projectOf.has(person)) continue;
    brokenRules.push({
      kind: 'pin',
      ids: [person, project],
      message: `${person} is pinned to ${project} but is not placed.`,
    });
  }

  const blockingTriples = strongestBlockingTriples(judge, counted, satisfactionNow, LISTED_TRIPLES);
  const blocking = blockingTriples[0]?.strength ?? 0;
  const shown = (id: string) => (judge.satisfactionOf(id).silent ? null : (satisfactionNow.get(id) ?? 0));
  return {
    valid: brokenRules.length === 0,
    stable: blocking <= judge.settings.tau + TOLERANCE,
    filled,
    total,
    blocking,
    satisfaction: Object.fromEntries([...judge.sideOf.keys()].map((id) => [id, shown(id)])),
    brokenRules: [...new Map(brokenRules.map((rule) => [rule.message, rule])).values()],
    blockingTriples,
  };
}

/** Leaves out unknown ids and second placements, so that the rest can still be scored. */
function countableTeams(judge: Judge, teams: Team[], brokenRules: BrokenRule[]): Team[] {
  const seen = new Set<string>();
  const admit = (id: string, side: Side) => {
    if (judge.sideOf.get(id) !== side) {
      brokenRules.push({
        kind: 'unknown-id',
        ids: [id],
        message: `${id} is not one of the market's ${side}s.`,
      });
      return false;
    }
    if (seen.has(id)) {
      brokenRules.push({ kind: 'placed-twice', ids: [id], message: `${id} is placed more than once.` });
      return false;
    }
    seen.add(id);
    return true;
  };

  return teams.flatMap(({ project, manager, engineers: named }) => {
    const headsAdmitted = [admit(project, 'project'), admit(manager, 'manager')];
    const engineers = named.filter((engineer) => admit(engineer, 'engineer'));
    if (named.length === 0) {
      brokenRules.push({
        kind: 'empty-team',
        ids: [project],
        message: `The team of ${project} has no engineer.`,
      });
    }
    if (headsAdmitted.includes(false) || engineers.length === 0) return [];
    if (engineers.length > judge.seatsOf(project)) {
      brokenRules.push({
        kind: 'too-many-engineers',
        ids: [project],
        message: `${project} has ${engineers.length} engineers but room for ${judge.seatsOf(project)}.`,
      });
    }
    return [{ project, manager, engineers }];
  });
}
