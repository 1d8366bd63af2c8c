import { expect, test } from 'vitest';
import { enableSheetThread } from '@/lib/server/sheet-work/enable-sheet-thread';
import { runSheetTask } from '@/lib/server/sheet-work/run-sheet-task';
import { ensureProgramBuilt } from '../../../scripts/build-program.js';

test('the thread gives what this one gives, and a failed task does not hold up the next', async () => {
  await ensureProgramBuilt();
  const sheet = {
    name: 'S',
    header: ['Role', 'Name'],
    rows: [
      ['engineer', 'Zoë'],
      ['intern', 'Bo'],
    ],
  };
  const writeThenRead = async () => {
    const bytes = await runSheetTask('write', { sheet, format: 'xlsx' });
    return runSheetTask('readRoster', { file: { name: 'f', bytes } });
  };
  const here = await writeThenRead();
  expect(here).toMatchObject({ entries: [{ name: 'Zoë' }], found: { counts: { error: 1 } } });

  enableSheetThread();
  await expect(runSheetTask('write', { format: 'csv' })).rejects.toThrow();
  expect(await writeThenRead()).toEqual(here);
});
