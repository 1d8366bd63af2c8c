import {
  copyMatching,
  indicesBelow,
  NOBODY,
  NOT_ALLOWED,
  type Instance,
  type Matching,
} from '../model/instance';

/** How many of its links, and how many other projects, an engineer tries. */
const OPTIONS = 24;

/**
 * Seats the pinned, then greedily gives managers to the projects that have none, and seats to the engineers who have
 * none. Quick and rough: a start for the annealer. Some of those it seats may be idle.
 */
export function completeMatching(instance: Instance, partial: Matching): Matching {
  const matching = copyMatching(partial);
  instance.engineers.pin.forEach((project, engineer) => {
    if (project !== NOBODY) matching.projectOf[engineer] = project;
  });
  instance.projects.pin.forEach((manager, project) => {
    if (manager !== NOBODY) matching.leadOf[project] = manager;
  });
  chooseLeads(instance, matching);
  seatEngineers(instance, matching);
  return matching;
}

/** With too few managers, projects with pins come first, and then the largest. */
function chooseLeads(
  { managers, projects, seats, pinnedEngineers, mutual }: Instance,
  { leadOf }: Matching,
): void {
  const busy = new Set(leadOf);
  const free = indicesBelow(managers.count).filter((manager) => !busy.has(manager));
  const hasPins = (project: number) => Number(pinnedEngineers[project].length > 0);
  const wanting = new Set(
    indicesBelow(projects.count)
      .filter((project) => leadOf[project] === NOBODY)
      .sort((left, right) => hasPins(right) - hasPins(left) || seats[right] - seats[left])
      .slice(0, free.length),
  );
  const unlinked: number[] = [];
  for (const manager of free) {
    const project = mutual.projectsOfManager[manager].partners.find((linked) => wanting.delete(linked));
    if (project === undefined) unlinked.push(manager);
    else leadOf[project] = manager;
  }
  [...wanting].forEach((project, index) => (leadOf[project] = unlinked[index]));
}

function seatEngineers(instance: Instance, { projectOf, leadOf }: Matching): void {
  const { mutual, seats } = instance;
  const room = seats.map((count, project) => (leadOf[project] === NOBODY ? 0 : count));
  for (const project of projectOf) if (project !== NOBODY) room[project]--;
  const roomy = new Set(indicesBelow(room.length).filter((project) => room[project] > 0));
  const projectLedBy = new Map(Array.from(leadOf, (manager, project) => [manager, project]));
  for (let engineer = 0; engineer < projectOf.length && roomy.size > 0; engineer++) {
    if (projectOf[engineer] !== NOBODY) continue;
    let bestValue = NOT_ALLOWED;
    const tryProject = (project: number) => {
      const value = roomy.has(project) ? instance.evaluate(engineer, leadOf[project], project) : NOT_ALLOWED;
      if (value > bestValue) [projectOf[engineer], bestValue] = [project, value];
    };
    let tried = 0;
    for (const project of roomy) {
      if (tried++ === OPTIONS) break;
      tryProject(project);
    }
    mutual.projectsOfEngineer[engineer].partners.subarray(0, OPTIONS).forEach(tryProject);
    for (const manager of mutual.managersOfEngineer[engineer].partners.subarray(0, OPTIONS)) {
      tryProject(projectLedBy.get(manager) ?? NOBODY);
    }
    // A project that was chosen goes to the back, so that all get someone before any gets a second.
    const project = projectOf[engineer];
    if (roomy.delete(project) && --room[project] > 0) roomy.add(project);
  }
}
