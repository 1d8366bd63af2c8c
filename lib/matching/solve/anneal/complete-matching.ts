import {
  copyMatching,
  indicesBelow,
  NOBODY,
  NOT_ALLOWED,
  type Instance,
  type Matching,
} from '../model/instance';

/**
 * Seats the pinned, then greedily gives managers to the projects that have none, largest first, and seats to the
 * engineers who have none. Quick and rough: a start for the annealer. Some of those it seats may be idle.
 */
export function completeMatching(instance: Instance, partial: Matching): Matching {
  const { engineers, managers, projects, seats, managerProject } = instance;
  const matching = copyMatching(partial);
  const { projectOf, leadOf } = matching;
  engineers.pin.forEach((project, engineer) => project !== NOBODY && (projectOf[engineer] = project));
  projects.pin.forEach((manager, project) => manager !== NOBODY && (leadOf[project] = manager));

  const busy = new Set(leadOf);
  const idleManagers = indicesBelow(managers.count).filter((manager) => !busy.has(manager));
  const hasPins = (project: number) => Number(instance.pinnedEngineers[project].length > 0);
  const leadless = indicesBelow(projects.count)
    .filter((project) => leadOf[project] === NOBODY)
    .sort((left, right) => hasPins(right) - hasPins(left) || seats[right] - seats[left]);
  for (const project of leadless) {
    leadOf[project] = takeBest(idleManagers, (manager) => {
      const slot = managerProject.slot(manager, project);
      return managerProject.rowGain[slot] + managerProject.columnGain[slot];
    });
  }

  const room = seats.slice();
  for (const project of projectOf) if (project !== NOBODY) room[project]--;
  const roomy = indicesBelow(projects.count).filter(
    (project) => room[project] > 0 && leadOf[project] !== NOBODY,
  );
  for (let engineer = 0; engineer < engineers.count; engineer++) {
    if (projectOf[engineer] !== NOBODY) continue;
    const project = takeBest(roomy, (option) => instance.evaluate(engineer, leadOf[option], option));
    projectOf[engineer] = project;
    if (project !== NOBODY && --room[project] > 0) roomy.push(project);
  }
  return matching;
}

const MOST_OPTIONS_TRIED = 1000;

/** Removes the best of the first options and returns it, or NOBODY if none of them is allowed. */
function takeBest(options: number[], worthOf: (option: number) => number): number {
  let bestIndex = NOBODY;
  let bestValue = NOT_ALLOWED;
  for (let index = 0; index < Math.min(options.length, MOST_OPTIONS_TRIED); index++) {
    const value = worthOf(options[index]);
    if (value > bestValue) [bestIndex, bestValue] = [index, value];
  }
  return bestIndex === NOBODY ? NOBODY : options.splice(bestIndex, 1)[0];
}
