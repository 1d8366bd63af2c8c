import { expect, test } from 'vitest';
import { enableTaskThread } from '@/lib/server/heavy-work/enable-task-thread';
import { runTask } from '@/lib/server/heavy-work/run-task';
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
    const bytes = await runTask('writeSheet', { sheet, format: 'xlsx' });
    return runTask('readRoster', { file: { name: 'f', bytes } });
  };
  const here = await writeThenRead();
  expect(here).toMatchObject({ entries: [{ name: 'Zoë' }], found: { counts: { error: 1 } } });

  enableTaskThread();
  await expect(runTask('writeSheet', { format: 'csv' })).rejects.toThrow();
  expect(await writeThenRead()).toEqual(here);
});
