/**
 * Brings a project one more engineer along an augmenting path: it takes someone from another team, which takes
 * someone from a third, and so on until a team takes someone who had none, or can spare whom it loses.
 *
 * Invariant: a path meets each team once, so each step can be judged alone. No team on the way is left worse off.
 */
import { NOBODY } from '../model/instance';
import { FILL_COST } from '../work-costs';
import type { Draft } from './draft';

/** Where it matters who leaves a team, a search may try taking this many different members. */
const TRIES_PER_SHAPED_TEAM = 4;

export interface Need {
  project: number;
  /** The greatest breach that the project may be left with. */
  breach: number;
  /** Whether a path may end at a team that loses this member. Otherwise it must fill one more seat. */
  canSpare?: (project: number, engineer: number) => boolean;
  /** By project: how often it was tried. Passing that of a failed search skips the teams that led nowhere. */
  tries?: Uint8Array;
}

/** A team that would lose an engineer to the one before it. */
interface Step {
  project: number;
  loses: number;
  before: Step | null;
}

export function recruit(draft: Draft, need: Need): boolean {
  const { instance, projectOf, leadOf } = draft;
  const { canSpare, tries = new Uint8Array(leadOf.length) } = need;
  const steps: Step[] = [{ project: need.project, loses: NOBODY, before: null }];
  const valueOn = (engineer: number, project: number) => {
    draft.work += FILL_COST.listPerEngineer;
    return instance.evaluate(engineer, leadOf[project], project);
  };
  for (const step of steps) {
    const { project, loses, before } = step;
    const breach = before ? draft.breach(project) : need.breach;
    const suits = (engineer: number) => draft.breach(project, loses, engineer) <= breach;
    const candidates = draft.candidatesFor(project);

    let [best, bestValue] = [NOBODY, -Infinity];
    for (const engineer of candidates) {
      if (projectOf[engineer] !== NOBODY) continue;
      const value = valueOn(engineer, project);
      if (value > bestValue && suits(engineer)) [best, bestValue] = [engineer, value];
    }
    const hasUnplaced = best !== NOBODY;
    for (let place = 0; !hasUnplaced && place < candidates.length; place++) {
      const engineer = candidates[place];
      const from = projectOf[engineer];
      if (from === NOBODY) continue;
      const isTried = tries[from] >= (instance.shapes.isShaped(from) ? TRIES_PER_SHAPED_TEAM : 1);
      if ((isTried && (before || !canSpare)) || meets(step, from) || !suits(engineer)) continue;
      if (canSpare?.(from, engineer)) {
        const gain = valueOn(engineer, project) - valueOn(engineer, from);
        if (gain > bestValue) [best, bestValue] = [engineer, gain];
      } else if (!isTried) {
        tries[from]++;
        steps.push({ project: from, loses: engineer, before: step });
      }
    }
    if (best === NOBODY) continue;

    draft.move(best, project);
    for (let taken = step; taken.before; taken = taken.before) draft.move(taken.loses, taken.before.project);
    return true;
  }
  return false;
}

function meets(path: Step | null, project: number): boolean {
  while (path && path.project !== project) path = path.before;
  return path !== null;
}
