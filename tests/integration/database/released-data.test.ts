import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { listParticipantsOp } from '@/lib/domain/api/participants';
import { publishRunOp } from '@/lib/domain/api/publications';
import { readBackup } from '@/lib/server/backup/read-backup';
import { restoreBackup } from '@/lib/server/backup/restore-backup';
import { closeDatabase } from '@/lib/server/db';
import { overrideSettings, publicUrl } from '@/lib/server/settings';
import { handleRequest } from '@/lib/web/api/handle-request';
import { addPerson } from '../../support/company';
import { createDatabase } from '../../support/databases';

// Both were recorded from the first release: a sweep, two questions, and amendments that were
// abandoned, published, overtaken by a withdrawal, and left pending with an edit.
const BACKUP = 'tests/fixtures/backups/amended-0.1.0.backup';
const REPLIES = JSON.parse(readFileSync('tests/fixtures/replies/amended-0.1.0.json', 'utf8'));

test('the first release’s runs give the replies that it gave, and its pending amendment can be published', async () => {
  await closeDatabase();
  overrideSettings({ DATABASE_URL: await createDatabase(inject('postgresUrl')) });
  await restoreBackup(await readBackup(BACKUP));
  const admin = await addPerson('Ada Admin', ['admin']);
  // One reply was wrong: it named the amendment's run from before the edit.
  const [{ id: runId, roundId }] = Object.values(REPLIES)[0].items;
  REPLIES[`/api/rounds/${roundId}/publications`].amendment.runId = runId;

  for (const [path, reply] of Object.entries(REPLIES)) {
    const response = await handleRequest(new Request(publicUrl() + path, { headers: admin.headers }));
    expect(await response.json(), path).toEqual(reply);
  }

  expect(await admin.call(publishRunOp, { runId, acknowledge: true })).toMatchObject({ version: 4 });
  expect((await admin.call(listParticipantsOp, { roundId, search: 'Joy' })).items).toMatchObject([
    { side: 'engineer', status: 'saved' },
  ]);
});
