import { standingClauses } from '@/lib/domain/rules/clauses';
import { compileRules } from '@/lib/domain/rules/compile-rules';
import { agentsOf } from '@/lib/matching/market/sides';
import type { Market, Side } from '@/lib/matching/market/types';
import type { Roster } from '@/lib/sheets/roster/plan-roster';

/** The market with the rules that a round would take from this roster. Kinds of rule that it lacks are left out. */
export function withStandingRules(market: Market, { people, projects }: Roster, maxProjects = 1): Market {
  const on = <Row extends { id: string }>(side: Side, rows: Row[]) => {
    const ids = new Set(agentsOf(market, side).map(({ id }) => id));
    return rows.filter(({ id }) => ids.has(id));
  };
  const present = {
    engineers: on('engineer', people),
    managers: on('manager', people),
    projects: on('project', projects),
  };
  const clauses = standingClauses({ maxProjects, ...present });
  const { rules } = compileRules(market, clauses, present, (meaning) => meaning);
  const given = Object.entries(rules).filter(
    ([, entries]: [string, object]) => Object.keys(entries).length > 0,
  );
  return { ...market, ...Object.fromEntries(given) };
}
