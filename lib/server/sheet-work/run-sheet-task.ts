import { performHere, type SHEET_TASKS, type SheetTask, type SheetTaskName } from './tasks';

// Next bundles its own copy of this module, which cannot find the thread's file. The server lends it a way.
export const sheetWork = globalThis as { tercetSheetThread?: (task: SheetTask) => Promise<unknown> };

/** In a thread where the web server has set one up, and otherwise here. */
export function runSheetTask<Name extends SheetTaskName>(
  name: Name,
  input: Parameters<(typeof SHEET_TASKS)[Name]>[0],
) {
  return (sheetWork.tercetSheetThread ?? performHere)({ name, input }) as ReturnType<
    (typeof SHEET_TASKS)[Name]
  >;
}
