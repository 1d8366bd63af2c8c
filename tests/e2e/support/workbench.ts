import { listRoundsOp } from '@/lib/domain/api/rounds';
import { getRunOp, startRunOp } from '@/lib/domain/api/runs';
import { expect, signInWith, visit } from './fixtures';
import { adminOf } from './staff-pages';

export async function newestRound(tercet) {
  const admin = await adminOf(tercet);
  const [{ id: roundId }] = (await admin.call(listRoundsOp)).items;
  return { admin, roundId };
}

/** Solves a closed round through the API, and gives the run's id. */
export async function solved(admin, request) {
  const { id: runId } = await admin.call(startRunOp, request);
  await expect
    .poll(async () => (await admin.call(getRunOp, { runId })).state, { timeout: 90_000 })
    .toBe('done');
  return runId;
}

/** The demo's HR admin, on a page of the newest round. */
export async function adminAt(page, tercet, path) {
  const { admin, roundId } = await newestRound(tercet);
  await signInWith(page, tercet, admin);
  await visit(page, `${tercet.url}/admin/rounds/${roundId}${path}`);
  return { admin, roundId };
}

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export const follow = (scope, name) => scope.getByRole('link', { name, exact: true }).click();

export const openTab = (page, name) =>
  follow(page.getByRole('navigation', { name: 'Round', exact: true }), name);

/** Chooses in a picker by keyboard alone. */
export async function pick(page, label, text) {
  const field = page.getByRole('combobox', { name: label, exact: true });
  await expect(field).toBeEnabled();
  await field.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText(text);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('listbox')).toBeHidden();
}

/** The card of the team on this project. */
export const teamOf = (page, project) =>
  page.getByRole('list', { name: 'Teams' }).getByRole('listitem').filter({ hasText: project });

export const rowsOf = (page, list) => page.getByRole('list', { name: list }).getByRole('listitem');

/** Opens the dialog for a new rule of this kind. */
export async function startRule(page, kind) {
  await press(page, 'Add a rule');
  await page.getByLabel('What is it about?').selectOption(kind);
}
