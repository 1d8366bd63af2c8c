/** Team rules that plain counting shows cannot hold. The search finds the subtler clashes. */
import { append } from './append';
import { rulesBehind, type Conflict, type Rule } from './findings';
import type { Judge } from './judge';
import type { NumberedQuota } from './team-rules';

/** A project that must run, with the one rule that says so. */
interface Duty {
  project: string;
  rule: Rule;
}

const clash = (...rules: Rule[]): Conflict => ({ kind: 'clash', rules });
const asRule = (quota: NumberedQuota): Rule => ({ kind: 'quota', ...quota });

export function teamConflictsOf(judge: Judge): Conflict[] {
  const ruleOf = new Map<string, Rule>();
  for (const [person, project] of judge.pins) ruleOf.set(project, { kind: 'pin', person, project });
  for (const project of judge.rules.required) ruleOf.set(project, { kind: 'required', project });
  const duties = [...ruleOf].map(([project, rule]) => ({ project, rule }));
  return [
    ...judge.teamRules.lists.flatMap((list) => pinnedApart(judge, list)),
    ...duties.flatMap((duty) => overfull(judge, duty.project) ?? cramped(judge, duty) ?? []),
    ...tooFewMembers(judge, duties),
    ...tooFewLeads(judge, duties),
  ];
}

/** What would keep this project from running, even if it had first pick of everyone. */
export function conflictsOfRunning(judge: Judge, project: string): Conflict[] {
  const duty: Duty = { project, rule: { kind: 'required', project } };
  const conflict = cramped(judge, duty);
  const rules = (conflict ? [conflict] : tooFewMembers(judge, [duty])).flatMap(rulesBehind);
  return rules.length > 0 ? [clash(...rules.filter((rule) => rule !== duty.rule))] : [];
}

function pinnedApart(judge: Judge, engineers: string[]): Conflict[] {
  const pins = engineers.flatMap((person) =>
    judge.projectsPinnedFor(person).map((project) => ({ kind: 'pin' as const, person, project })),
  );
  const other = pins.find(({ project }) => project !== pins[0].project);
  return other ? [clash(pins[0], other, { kind: 'together', engineers })] : [];
}

/** Those who are pinned to a project, with all who must be with them, pass its seats or a cap. */
function overfull(judge: Judge, project: string): Conflict | undefined {
  const { teamRules } = judge;
  const rulesPlacing = new Map<string, Rule[]>();
  for (const person of judge.pinnedTo(project, 'engineer')) {
    const pin: Rule = { kind: 'pin', person, project };
    const engineers = teamRules.listWith(person) ?? [];
    const together: Rule = { kind: 'together', engineers };
    for (const mate of engineers) if (!rulesPlacing.has(mate)) rulesPlacing.set(mate, [pin, together]);
    rulesPlacing.set(person, [pin]);
  }
  const sure = [...rulesPlacing.keys()];
  const passing = (limit: Rule, most: number, counted: readonly string[]) => {
    if (counted.length <= most) return undefined;
    return clash(...new Set(counted.slice(0, most + 1).flatMap((id) => rulesPlacing.get(id)!)), limit);
  };
  const seats = judge.seatsOf(project);
  return (
    passing({ kind: 'seats', project, seats }, seats, sure) ??
    teamRules
      .quotasOn(project, sure)
      .map((quota) => passing(asRule(quota), quota.max ?? Infinity, teamRules.countedBy(quota, sure)))
      .find(Boolean)
  );
}

/** A project must have more engineers, or more of a group, than its seats or a cap let it. */
function cramped(judge: Judge, { project, rule }: Duty): Conflict | undefined {
  const { teamRules } = judge;
  const seats = judge.seatsOf(project);
  const quotas = teamRules.quotasOn(project, []);
  const closing = quotas.find(({ group, max }) => group === undefined && max === 0);
  if (closing) return clash(rule, asRule(closing));
  for (const need of quotas) {
    const { min = 0, group } = need;
    if (min > seats) return clash(rule, asRule(need), { kind: 'seats', project, seats });
    if (min === 0) continue;
    const members = group === undefined ? [] : [...teamRules.membersOf(group)];
    const covers = (cap: NumberedQuota) =>
      cap.group === undefined ||
      (members.length > 0 && teamRules.countedBy(cap, members).length === members.length);
    const cap = teamRules.quotasOn(project, members).find((cap) => (cap.max ?? min) < min && covers(cap));
    if (cap) return clash(rule, asRule(need), asRule(cap));
  }
}

/** The projects that must run need more of a group, or more engineers, than there are. */
function tooFewMembers(judge: Judge, duties: Duty[]): Conflict[] {
  const needsOf = new Map<string | undefined, (Duty & { min: number; quota?: NumberedQuota })[]>();
  for (const duty of duties) {
    const greatest = new Map<string | undefined, { min: number; quota?: NumberedQuota }>([
      [undefined, { min: 1 }],
    ]);
    for (const quota of judge.teamRules.quotasOn(duty.project, [])) {
      const { group, min = 0 } = quota;
      if (min > (greatest.get(group)?.min ?? 0)) greatest.set(group, { min, quota });
    }
    for (const [group, need] of greatest) append(needsOf, group, { ...duty, ...need });
  }
  return [...needsOf].flatMap(([group, needs]): Conflict[] => {
    const members =
      group === undefined ? judge.market.engineers.length : judge.teamRules.membersOf(group).size;
    let needed = 0;
    const few = needs
      .sort((left, right) => right.min - left.min)
      .filter(({ min }) => needed <= members && (needed += min) > 0);
    if (needed <= members) return [];
    const quotas = [...new Set(few.flatMap(({ quota }) => quota ?? []))];
    const rules = [...few.map(({ rule }) => rule), ...quotas.map(asRule)];
    const projects = few.map(({ project }) => project);
    return [{ kind: 'too-few-members', projects, group, needed, members, rules }];
  });
}

function tooFewLeads({ market, teamRules }: Judge, duties: Duty[]): Conflict[] {
  const places = market.managers.reduce((sum, { id }) => sum + teamRules.loadOf(id), 0);
  if (duties.length <= places) return [];
  const few = duties.slice(0, places + 1);
  const rules: Rule[] = [...few.map(({ rule }) => rule), { kind: 'loads' }];
  return [{ kind: 'too-few-leads', projects: few.map(({ project }) => project), places, rules }];
}
