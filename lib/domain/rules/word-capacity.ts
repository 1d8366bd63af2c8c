import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Market } from '@/lib/matching/market/types';
import type { Concern } from '../api/participants';
import type { Obstacle } from '../api/rule-fields';
import { abridged } from '../readiness';
import { countOf, SEATS } from '../side-names';
import type { Capacity } from './capacity';
import type { CompiledClause } from './compile-rules';
import { knowingGroups, loadRemedy } from './trace-findings';

interface Scene {
  market: Market;
  clauses: CompiledClause[];
  /** The rules behind each of the capacity's unmeetable projects. */
  unmeetable: Obstacle[];
}

/** The arithmetic of a round, as concerns for its readiness. */
export function wordCapacity(
  capacity: Capacity,
  { market, clauses, unmeetable }: Scene,
  words: Vocabulary,
): Concern[] {
  const { sides, nameOf, wordGroup } = knowingGroups(words, clauses);
  const { leads, placeable } = capacity;
  const [engineers, managers, projects] = [market.engineers, market.managers, market.projects].map(
    ({ length }) => length,
  );
  const someProjects = (count: number) => countOf(count, sides.project);
  const concerns: Concern[] = [];
  const raise = (kind: Concern['kind'], message: string, more: Partial<Concern> = {}) =>
    concerns.push({ kind, severity: 'warning', message, examples: [], ...more });

  if (leads < projects) {
    const [some, all] = [countOf(managers, sides.manager), someProjects(projects)];
    const shortage =
      leads === managers ? `Only ${some} for ${all}` : `${some} can lead only ${leads} of ${all}`;
    const remedy =
      loadRemedy(
        clauses,
        market.managers.map(({ id }) => id),
        projects,
      ) ?? undefined;
    raise('few-managers', `${shortage}: ${someProjects(projects - leads)} will stay unstaffed.`, { remedy });
  }
  if (capacity.unmeetable.size > 0) {
    const ids = [...capacity.unmeetable.keys()];
    raise('unmeetable', `No team can meet the needs of ${someProjects(ids.length)}.`, {
      obstacles: unmeetable.map((obstacle, index) => ({
        ...obstacle,
        message: `${nameOf(ids[index])} will stay unstaffed.`,
      })),
    });
  }
  for (const { group, members, needed, unstaffed, projects: ids } of capacity.scarcities) {
    const sort = countOf(needed, sides.engineer) + (group === undefined ? '' : ` ${wordGroup!(group)}`);
    raise(
      'scarce',
      `${someProjects(ids.length)} need ${sort} between them, and the round has ${members}: at least ${unstaffed} will stay unstaffed.`,
      { examples: abridged(ids.map(nameOf)) },
    );
  }

  const seats = market.projects.reduce((sum, project) => sum + (project.seats ?? 1), 0);
  const supply = `${countOf(engineers, sides.engineer)} for ${countOf(seats, SEATS)}`;
  const [empty, unplaced] = [seats - placeable, engineers - placeable];
  if (empty > 0 && unplaced > 0) {
    const outcome = `at least ${countOf(unplaced, sides.engineer)} will not be placed, and ${countOf(empty, SEATS)} will stay empty`;
    raise('few-seats', `${supply}, but at most ${placeable} can be filled: ${outcome}.`);
  } else if (empty > 0) raise('few-engineers', `${supply}: ${empty} will stay empty.`, { severity: 'note' });
  else if (unplaced > 0)
    raise('few-seats', `${supply}: at least ${unplaced} will not be placed.`, { severity: 'note' });
  return concerns;
}
