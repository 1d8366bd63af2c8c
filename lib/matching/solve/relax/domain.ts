import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, type Core } from './core';

/** What is still possible within a core. A branch of the search narrows its own copy. */
export interface Domain {
  /** The triples that may still be used, in the core's order. Replaced, never changed in place. */
  live: Int32Array;
  /** By agent: the least number of triples that must hold it. Above 1 only for a project. */
  least: Int32Array;
  /** By engineer: 1 when it must be placed and has only one project left. */
  settled: Uint8Array;
}

export function fullDomain(core: Core): Domain {
  const { demands, original, instance } = core;
  return {
    live: new Int32Array(core.size).map((_, triple) => triple),
    least: original.map((number, agent) => {
      const side = core.sideOf(agent);
      if (side === ENGINEER) return Number(demands.needsEngineer(number));
      return side === MANAGER ? Number(demands.needsManager(number)) : demands.leastTeam(number);
    }),
    settled: Uint8Array.from(core.scope.engineers, (engineer) =>
      Number(instance.engineers.pin[engineer] !== NOBODY),
    ),
  };
}
