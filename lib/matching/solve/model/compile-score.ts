/** Puts fairness and the bonuses into the tables, and bounds what each link can add to a triple's value. */
import type { Members, Tables } from './instance';
import { HAS_EXCEPTION } from './pair-table';

/** Lists a pair that only a combination names among the links, where the heuristics look first. */
const HINT = 1e-12;

export function addBonus(tables: Tables, { engineer, manager, project }: Members, add: number): void {
  const { engineerProject, managerProject } = tables;
  const bonus = add * tables.scoring.scale;
  if (project === undefined) tables.engineers.bonus[engineer!] += bonus;
  else if (engineer !== undefined) engineerProject.bonus[engineerProject.slot(engineer, project)] += bonus;
  else if (manager !== undefined) managerProject.bonus[managerProject.slot(manager, project)] += bonus;
  else tables.projects.bonus[project] += bonus;
}

export function weighLinks(tables: Tables): void {
  const { scoring, engineers, engineerManager, engineerProject, managerProject, exceptions } = tables;
  for (const table of [engineerManager, engineerProject]) {
    table.weigh((slot, engineer) => {
      const base = Math.max(0, engineers.base[engineer]);
      const own = scoring.ofEngineer(base + table.rowGain[slot]) - scoring.ofEngineer(base);
      const hint = table.flags[slot] & HAS_EXCEPTION ? HINT : 0;
      return own + scoring.ofHead(table.columnGain[slot]) + (table.bonus[slot] ?? 0) + hint;
    });
  }
  // These only rank a manager's projects and bound nothing, so a pair's combinations can count by their mean.
  managerProject.weigh((slot) => {
    const combined = [...(exceptions.get(slot)?.values() ?? [])].map(
      ({ engineer = 0, manager = 0, project = 0 }) => engineer + manager + project,
    );
    const mean = combined.reduce((sum, mus) => sum + mus, 0) / Math.max(1, combined.length);
    const gains = managerProject.rowGain[slot] + managerProject.columnGain[slot];
    return scoring.ofHead(gains + mean) + (managerProject.bonus[slot] ?? 0);
  });
}
