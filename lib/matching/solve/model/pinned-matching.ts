import { onePersonEach } from '../../check/one-person-each';
import { emptyMatching, indicesBelow, NOBODY, type Instance, type Matching } from './instance';

/** The smallest matching that keeps every pin. Without team rules it is valid whenever `ruleConflicts` finds nothing. */
export function pinnedMatching(instance: Instance): Matching {
  const { engineers, managers, projects, pinnedEngineers, openLoads } = instance;
  const matching = emptyMatching(instance);
  matching.projectOf.set(engineers.pin);
  matching.leadOf.set(projects.pin);
  const unpinned = (pins: Int32Array) => indicesBelow(pins.length).filter((agent) => pins[agent] === NOBODY);

  onePersonEach(
    unpinned(projects.pin).filter((project) => pinnedEngineers[project].length > 0),
    indicesBelow(managers.count).filter((manager) => openLoads[manager] > 0),
    (project, manager) =>
      pinnedEngineers[project].every((engineer) => instance.isAllowed(engineer, manager, project)),
  ).projectOf.forEach((project, manager) => (matching.leadOf[project] = manager));
  onePersonEach(
    indicesBelow(projects.count).filter(
      (project) => projects.pin[project] !== NOBODY && pinnedEngineers[project].length === 0,
    ),
    unpinned(engineers.pin),
    (project, engineer) => instance.isAllowed(engineer, projects.pin[project], project),
  ).projectOf.forEach((project, engineer) => (matching.projectOf[engineer] = project));
  return matching;
}
