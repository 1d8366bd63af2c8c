import type { Core } from '../relax/core';
import type { Domain } from '../relax/domain';

/**
 * What the seats to be filled imply for each project. There are only so many managers, so a domain fills at most the
 * projects that must run and the roomiest of the others. What that leaves to spare is all that any team can fall short.
 */
export class SeatCount {
  /** By project: the fewest engineers that it can have if it runs. 0 for other agents. */
  readonly fewest: Int32Array;
  /** By project: 1 if the others cannot fill the seats without it. */
  readonly isNeeded: Uint8Array;
  isEnough = true;
  private readonly optionalRooms: Int32Array;

  constructor(private readonly core: Core) {
    this.fewest = new Int32Array(core.agentCount);
    this.isNeeded = new Uint8Array(core.agentCount);
    this.optionalRooms = new Int32Array(core.agentCount - core.firstProject);
  }

  /** `room` is by agent: the largest team that it can be in. */
  take({ least }: Domain, room: Int32Array): void {
    const { firstManager, firstProject, agentCount, loads, atLeast } = this.core;
    const { optionalRooms } = this;
    let leads = 0;
    for (let manager = firstManager; manager < firstProject; manager++)
      if (room[manager] > 0) leads += loads[manager];
    let spare = 0 - atLeast;
    for (let project = firstProject; project < agentCount; project++) {
      const mustRun = least[project] > 0;
      optionalRooms[project - firstProject] = mustRun ? 0 : room[project];
      if (mustRun) spare += room[project];
      if (mustRun && leads > 0) leads--;
    }
    optionalRooms.sort().reverse();
    for (let rank = 0; rank < Math.min(leads, optionalRooms.length); rank++) spare += optionalRooms[rank];
    const lastIn = leads > 0 && leads <= optionalRooms.length ? optionalRooms[leads - 1] : 0;
    const firstOut = leads < optionalRooms.length ? optionalRooms[leads] : 0;

    this.isEnough = spare >= 0;
    for (let project = firstProject; project < agentCount; project++) {
      const counted = least[project] > 0 ? room[project] : Math.max(room[project], lastIn);
      this.fewest[project] = Math.max(0, counted - spare);
      this.isNeeded[project] = Number(room[project] - firstOut > spare);
    }
  }
}
