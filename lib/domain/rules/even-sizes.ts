import type { Market, Quota } from '@/lib/matching/market/types';
import { loadsUnder, type Clause } from './clauses';

/**
 * Teams that differ by one engineer at most, but where a project's own seats or size say otherwise. The level is
 * the greatest that there are engineers for, on as many of the largest projects as there are managers to lead.
 */
export function evenSizes({ engineers, managers, projects }: Market, clauses: Clause[]): Quota[] {
  const sizes = clauses.flatMap(({ terms }) => (terms.kind === 'size' ? [terms] : []));
  const ranges = projects.map(({ id, seats = 1 }) => {
    const own = sizes.filter(({ agentIds: [project = id] }) => project === id);
    const most = Math.min(seats, ...own.map(({ max = seats }) => max));
    return { id, most, least: Math.min(most, Math.max(1, ...own.map(({ min = 1 }) => min))) };
  });
  const sizeAt = (level: number, { least, most }: (typeof ranges)[number]) =>
    Math.max(least, Math.min(most, level));

  const loadOf = loadsUnder(clauses);
  const leads = managers.reduce((sum, { id }) => sum + loadOf(id), 0);
  const running = ranges.toSorted((one, other) => other.most - one.most).slice(0, leads);
  const takes = (level: number) => running.reduce((sum, range) => sum + sizeAt(level, range), 0);
  let level = 1;
  while (level < (running[0]?.most ?? 0) && takes(level + 1) <= engineers.length) level++;
  return ranges.map((range) => ({
    project: range.id,
    min: sizeAt(level, range),
    max: sizeAt(level + 1, range),
  }));
}
