import { performHere, type Performer, type Task, type TaskName } from './tasks';

// Next bundles its own copy of this module, which cannot find the thread's file. The server lends it a way.
export const heavyWork = globalThis as { tercetTaskThread?: (task: Task) => Promise<unknown> };

/** In a thread where the web server has set one up, and otherwise here. */
export function runTask<Name extends TaskName>(name: Name, input: Parameters<Performer<Name>>[0]) {
  return (heavyWork.tercetTaskThread ?? performHere)({ name, input }) as Promise<
    Awaited<ReturnType<Performer<Name>>>
  >;
}
