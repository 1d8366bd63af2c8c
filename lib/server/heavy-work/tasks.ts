/**
 * The work that can take seconds. A task uses no database and throws no refusal, and its input and output
 * survive the passage between threads. Each is loaded when it is wanted, as a thread is started for one task.
 */
const TASKS = {
  readRoster: async () => (await import('./sheet-tasks')).readRosterFile,
  readPreferences: async () => (await import('./sheet-tasks')).readPreferenceFiles,
  writeSheet: async () => (await import('./sheet-tasks')).writeSheetFile,
  describeMarket: async () => (await import('../imports/plan-market')).describeMarket,
  marketRows: async () => (await import('../imports/plan-market')).marketRows,
  checkEdit: async () => (await import('@/lib/domain/runs/check-edit')).checkEdit,
};

export type TaskName = keyof typeof TASKS;
export type Performer<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Task {
  name: TaskName;
  input: unknown;
}

export const performHere = async ({ name, input }: Task): Promise<unknown> =>
  (await TASKS[name]())(input as never);
