import { expect, test } from 'vitest';
import { erasePersonOp, exportPersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { listPrivateNotesOp, setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import { previewResultOp, publishRunOp } from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { db } from '@/lib/server/db';
import { auditCount, closedRound, publishedRound } from '../../support/staffed-round';

test('a private note reaches its one reader once published, and no mail or log', async () => {
  const { admin, roundId, engineers, owners, e, p, solve } = await closedRound();
  const runId = await solve();
  const note = 'Sorry <b>again</b>.\nLet us talk.';
  for (const agentId of [e[0], p[1]]) await admin.call(setPrivateNoteOp, { roundId, agentId, note });
  expect((await admin.call(previewResultOp, { runId, agentId: e[0] })).privateNote).toBe(note);
  expect((await admin.call(listPrivateNotesOp, { roundId })).items).toMatchObject([
    { id: e[0], owner: null },
    { id: p[1], owner: 'Owner 2' },
  ]);
  await admin.call(publishRunOp, { runId });

  const resultOf = (reader, agentId) => reader.call(getMyResultOp, { roundId, agentId });
  expect((await resultOf(engineers[0], e[0])).privateNote).toBe(note);
  expect((await resultOf(owners[1], p[1])).privateNote).toBe(note);
  const elsewhere = [
    await resultOf(engineers[1], e[1]),
    await db().mail.findMany(),
    await db().auditEvent.findMany(),
  ];
  expect(JSON.stringify(elsewhere)).not.toContain('Sorry');

  await admin.call(setPrivateNoteOp, { roundId, agentId: e[0], note: ' ' });
  expect(await resultOf(engineers[0], e[0])).not.toHaveProperty('privateNote');
  expect([await auditCount(roundId, 'note.written'), await auditCount(roundId, 'note.cleared')]).toEqual([
    2, 1,
  ]);
  await expect(admin.call(setPrivateNoteOp, { roundId, agentId: admin.id, note })).rejects.toThrow(
    'not in this round',
  );
});

test('a person’s export has the notes written to them, and erasure clears those and their name from the rest', async () => {
  const { admin, roundId, engineers, owners, e, p } = await publishedRound();
  const personId = owners[0].id;
  const notes = { [p[0]]: 'Thank you.', [e[0]]: 'Ask owner 1 about it.', [e[1]]: 'Well done.' };
  for (const [agentId, note] of Object.entries(notes))
    await admin.call(setPrivateNoteOp, { roundId, agentId, note });
  const exported = await (await admin.raw(exportPersonOp, { personId })).json();
  expect(exported).toMatchObject({ format: 'tercet-person/1', rounds: [{ privateNote: 'Thank you.' }] });

  await admin.call(updatePersonOp, { personId, active: false });
  await admin.call(erasePersonOp, { personId });
  expect((await admin.call(listPrivateNotesOp, { roundId })).items).toMatchObject([
    { id: e[0] },
    { id: e[1] },
  ]);
  expect((await engineers[0].call(getMyResultOp, { roundId, agentId: e[0] })).privateNote).toBe(
    'Ask Former colleague about it.',
  );
  await expect(admin.call(setPrivateNoteOp, { roundId, agentId: p[0], note: 'Late' })).rejects.toThrow(
    'Nobody could read',
  );
});
