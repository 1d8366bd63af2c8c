import { listRoundsOp } from '@/lib/domain/api/rounds';
import { callerOf, continueAs, expect, visit } from './fixtures';

/** The demo's HR admin, on a page of the newest round. */
export async function adminAt(page, tercet, path) {
  await continueAs(page, tercet, 'HR admin');
  const admin = await callerOf(page, tercet);
  const [{ id: roundId }] = (await admin.call(listRoundsOp)).items;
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
