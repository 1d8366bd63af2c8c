import { expect, onTestFinished, test } from 'vitest';
import { draftStore } from '@/lib/client/answer-draft';
import { AnswerSaver } from '@/lib/client/answer-saver';
import { getAnswerOp } from '@/lib/domain/api/answers';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { AppError } from '@/lib/domain/app-error';
import { addCompany } from '../../support/company';
import { eventually } from '../../support/eventually';

/** One browser: `openTab` loads the form, on a line that is 'up', 'down', or 'deaf' to replies. */
async function setUp() {
  const { admin, engineers, managers, roundId } = await addCompany({ engineers: 1 });
  const [me] = engineers;
  const mine = { roundId, agentId: me.id };
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  const stored = () => me.call(getAnswerOp, mine);

  async function openTab(line = 'up') {
    const tab = { line };
    async function call(op, input) {
      const state = tab.line;
      const reply = state === 'down' ? null : await me.call(op, input);
      if (state === 'up') return reply;
      throw new AppError('unavailable', 'No reply.');
    }
    tab.saver = new AnswerSaver(
      await stored(),
      draftStore({ personId: me.id, ...mine }, () => storage),
      call,
    );
    tab.save = (preferences) => (tab.saver.edit(preferences), tab.saver.flush());
    tab.close = () => ((tab.line = 'down'), tab.saver.stop());
    onTestFinished(tab.close);
    await tab.saver.start();
    return tab;
  }
  const [one, two] = managers.map(({ id }) => ({ managers: [id] }));
  return { openTab, stored, items, one, two, close: () => admin.call(closeRoundOp, { roundId }) };
}

test('a lost reply followed by another edit is no conflict, and is retried unasked', async () => {
  const { openTab, stored, items, one, two } = await setUp();
  const tab = await openTab('deaf');
  await tab.save(one);
  expect(tab.saver.state.status).toBe('retrying');
  tab.saver.edit(two);
  expect(tab.saver.isSafeToLeave).toBe(false);
  tab.line = 'up';
  await eventually(() => tab.saver.state.status).toBe('saved');
  expect(await stored()).toMatchObject({ version: 2, preferences: two });
  expect(items.size).toBe(0);
});

test('undoing a save whose reply was lost takes it back on the server too, even across a reload', async () => {
  const { openTab, stored, one } = await setUp();
  const tab = await openTab('deaf');
  await tab.save(one);
  tab.saver.undo();
  await tab.close();
  expect((await stored()).preferences).toEqual(one);
  expect((await openTab()).saver.state.status).toBe('saved');
  expect((await stored()).preferences).toEqual({});
});

test('an old draft does not overwrite what another device saved since', async () => {
  const { openTab, stored, items, one, two } = await setUp();
  const [offline, other] = [await openTab('down'), await openTab()];
  await other.save(two);
  await offline.save(one);
  await offline.close();

  const { saver } = await openTab();
  expect(saver.state).toMatchObject({ status: 'conflict', answer: { preferences: one } });
  expect(await saver.confirm()).toBe(false);
  expect((await stored()).preferences).toEqual(two);
  await saver.resolveConflict('theirs');
  expect(saver.state).toMatchObject({ status: 'saved', answer: { preferences: two } });
  expect(items.size).toBe(0);
});

test('edits made during a save follow it, and "done" waits for them', async () => {
  const { openTab, stored, one, two } = await setUp();
  const { saver, save } = await openTab();
  void save(one);
  expect(saver.isSafeToLeave).toBe(true);
  saver.edit(two);
  expect(saver.isSafeToLeave).toBe(false);
  expect(await saver.confirm()).toBe(true);
  expect(await stored()).toMatchObject({ preferences: two, confirmedAt: saver.state.answer.confirmedAt });
});

test('a draft that missed the close is reported once, and gives way to what was saved', async () => {
  const { openTab, close, one, two } = await setUp();
  const tab = await openTab();
  await tab.save(one);
  tab.line = 'down';
  await tab.save(two);
  await tab.close();
  await close();
  expect((await openTab()).saver.state).toMatchObject({
    status: 'too-late',
    answer: { state: 'closed', preferences: one },
  });
  expect((await openTab()).saver.state.status).toBe('saved');
});

test('a save that fails after a sign-out does not hide the sign-out', async () => {
  const { openTab, items, one } = await setUp();
  const tab = await openTab('down');
  const saving = tab.save(one);
  tab.saver.discard();
  await saving;
  expect(tab.saver.state.status).toBe('signed-out');
  expect(items.size).toBe(0);
});
