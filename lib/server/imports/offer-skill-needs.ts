import { holdersByTrait } from '@/lib/domain/rules/compile-rules';
import { needKey, traitKey } from '@/lib/sheets/needs';
import { needOfSkill } from '@/lib/sheets/roster/plan-needs';
import type { RosterPerson, RosterPlan } from '@/lib/sheets/roster/plan-roster';
import type { RosterEntry } from '@/lib/sheets/roster/roster-entry';

/** The skills of the file's projects that are not needs yet, and how many engineers would have each. */
export function offerSkillNeeds(plan: RosterPlan, entries: RosterEntry[], people: RosterPerson[]) {
  const engineers = people.filter(({ active, roles }) => active && roles.includes('engineer'));
  const holders = holdersByTrait({ engineers });
  const entryAt = new Map(entries.map((entry) => [entry.place, entry]));
  return plan.projects.flatMap(({ place, before, after: { name, skills, active } }) => {
    const entry = entryAt.get(place)!;
    const stated = (entry.needs ?? before?.needs ?? []).map((need) =>
      needKey({ ...need, of: need.of ?? 'skill' }),
    );
    const open = skills.map(needOfSkill).filter((need) => !stated.includes(needKey(need)));
    if (!active || open.length === 0) return [];
    const offered = open.map((need) => ({
      name: need.name,
      holders: holders.get(traitKey(need))?.length ?? 0,
    }));
    return { project: entry.externalId ?? entry.name, name, skills: offered };
  });
}
