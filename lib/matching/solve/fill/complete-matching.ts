import {
  copyMatching,
  indicesBelow,
  NOBODY,
  NOT_ALLOWED,
  spareLoads,
  type Instance,
  type Matching,
} from '../model/instance';
import type { Search } from '../search';
import { fillSeats } from './fill-seats';

/** How many of its links, and how many other projects, an engineer tries. */
const OPTIONS = 24;

/**
 * Greedily gives managers to the projects that have none and seats to the engineers who have none, and then fills
 * what augmenting paths can. Quick and rough: a start for the annealer. Some of those it seats may be idle.
 */
export function completeMatching({ instance, budget }: Search, partial: Matching): Matching {
  const greedy = seatPinned(instance, copyMatching(partial));
  chooseLeads(instance, greedy);
  seatEngineers(instance, greedy);
  const filled = fillSeats(instance, budget, greedy);
  chooseLeads(instance, seatPinned(instance, filled));
  return filled;
}

/** A pinned engineer whose team could not be formed takes the seat of someone who is not pinned, if need be. */
function seatPinned({ engineers, projects, openSeats }: Instance, matching: Matching): Matching {
  const room = openSeats.slice();
  engineers.pin.forEach((pinned, engineer) => {
    const project = matching.projectOf[engineer];
    if (pinned !== NOBODY || (project !== NOBODY && room[project]-- <= 0))
      matching.projectOf[engineer] = pinned;
  });
  projects.pin.forEach((manager, project) => {
    if (manager !== NOBODY) matching.leadOf[project] = manager;
  });
  return matching;
}

/** With too few managers, projects that must run come first, and then the largest. */
function chooseLeads(instance: Instance, matching: Matching): void {
  const { projects, seats, shapes, mutual } = instance;
  const { leadOf } = matching;
  const room = spareLoads(instance, matching);
  const wanted = indicesBelow(projects.count)
    .filter((project) => leadOf[project] === NOBODY)
    .sort((left, right) => shapes.mustRun[right] - shapes.mustRun[left] || seats[right] - seats[left]);
  // Each manager gets one project before any gets a second.
  const free: number[] = [];
  for (let open = indicesBelow(room.length); open.length > 0 && free.length < wanted.length;) {
    open = open.filter((manager) => room[manager]-- > 0);
    for (const manager of open) free.push(manager);
  }
  const wanting = new Set(wanted.slice(0, free.length));
  const unlinked: number[] = [];
  for (const manager of free) {
    const project = mutual.projectsOfManager[manager].partners.find((linked) => wanting.delete(linked));
    if (project === undefined) unlinked.push(manager);
    else leadOf[project] = manager;
  }
  [...wanting].forEach((project, index) => (leadOf[project] = unlinked[index]));
}

/** It opens no project that needs more than one engineer to run, and leaves `together` lists alone. */
function seatEngineers(instance: Instance, { projectOf, leadOf }: Matching): void {
  const { mutual, seats, shapes } = instance;
  const teams = instance.projects.ids.map((): number[] => []);
  projectOf.forEach((project, engineer) => project !== NOBODY && teams[project].push(engineer));
  const room = seats.map((count, project) =>
    leadOf[project] === NOBODY ? 0 : count - teams[project].length,
  );
  const led = instance.managers.ids.map((): number[] => []);
  leadOf.forEach((manager, project) => manager !== NOBODY && led[manager].push(project));
  const suits = (engineer: number, project: number) => {
    const team = teams[project];
    if (!shapes.bindsEngineers) return true;
    return (
      shapes.misfit(project, [...team, engineer], team.length + 1) <=
      shapes.misfit(project, team, team.length)
    );
  };
  const roomy = new Set(indicesBelow(room.length).filter((project) => room[project] > 0));
  for (let engineer = 0; engineer < projectOf.length && roomy.size > 0; engineer++) {
    if (projectOf[engineer] !== NOBODY || shapes.listWith[engineer].length > 0) continue;
    let bestValue = NOT_ALLOWED;
    const tryProject = (project: number) => {
      const value = roomy.has(project) ? instance.evaluate(engineer, leadOf[project], project) : NOT_ALLOWED;
      if (value > bestValue && suits(engineer, project)) [projectOf[engineer], bestValue] = [project, value];
    };
    let tried = 0;
    for (const project of roomy) {
      if (tried++ === OPTIONS) break;
      tryProject(project);
    }
    mutual.projectsOfEngineer[engineer].partners.subarray(0, OPTIONS).forEach(tryProject);
    for (const manager of mutual.managersOfEngineer[engineer].partners.subarray(0, OPTIONS)) {
      led[manager].forEach(tryProject);
    }
    // A project that was chosen goes to the back, so that all get someone before any gets a second.
    const project = projectOf[engineer];
    teams[project]?.push(engineer);
    if (roomy.delete(project) && --room[project] > 0) roomy.add(project);
  }
}
