import { expect, untilInteractive } from './fixtures';

/** The admin's roster and round pages, driven as a person would. */
export function adminPages(page) {
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  const press = (name) => page.getByRole('main').getByRole('button', { name, exact: true }).click();
  const tab = (nav, name) =>
    page.getByRole('navigation', { name: nav, exact: true }).getByRole('link', { name }).click();

  async function submit(name) {
    await dialog.getByRole('button', { name, exact: true }).click();
    await expect(dialog).toHaveCount(0);
  }
  async function act(name, action) {
    await page.getByRole('button', { name: `Actions for ${name}` }).click();
    await page.getByRole('menuitem', { name: action }).click();
  }

  return {
    dialog,
    press,
    submit,
    act,
    row: (text) =>
      page.getByRole('main').getByRole('listitem').or(page.getByRole('row')).filter({ hasText: text }),
    rowsOf: (table) => page.getByRole('table', { name: table }).locator('tbody tr'),
    roundTab: (name) => tab('Round', name),
    async section(name) {
      await tab('Main', 'Admin');
      await page.getByRole('heading', { name: 'Rounds', level: 1 }).waitFor();
      await tab('Admin', name);
      await page.getByRole('heading', { name, level: 1 }).waitFor();
      await untilInteractive(page);
    },
    async addPerson(name, email, role) {
      await press('Add person');
      await dialog.getByLabel('Name').fill(name);
      await dialog.getByLabel('Email').fill(email);
      await dialog.getByLabel(role, { exact: true }).check();
      await submit('Add person');
    },
    async addProject(name, owner, seats = 1) {
      await press('Add project');
      await dialog.getByLabel('Name').fill(name);
      await dialog.getByLabel('Description').fill(`All about ${name}.`);
      await dialog.getByLabel('Seats').fill(String(seats));
      await dialog.getByRole('combobox', { name: 'Owner' }).fill(owner);
      await page.getByRole('option', { name: owner }).click();
      await submit('Add project');
    },
    /** Returns the link to pass on. */
    async invite(name) {
      await act(name, 'Invite');
      await dialog.getByRole('button', { name: 'Create invitation' }).click();
      const link = await dialog.getByRole('textbox', { name: 'Invitation link' }).inputValue();
      await submit('Done');
      return link;
    },
    async draftRound(name, start = undefined) {
      await press('New round');
      await dialog.getByLabel('Name').fill(name);
      if (start) await dialog.getByLabel('Start with').selectOption({ index: start });
      await submit('Create draft');
      await page.getByRole('heading', { name, level: 1 }).waitFor();
    },
  };
}
