import { getAnswerOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { listParticipantsOp } from '@/lib/domain/api/participants';
import { listPeopleOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { downloadRunResultOp, getRunOp, startRunOp } from '@/lib/domain/api/runs';
import { preferencesPath } from '@/lib/domain/staff-paths';
import { query } from '../../support/databases';
import { signInOverHttp } from '../../support/http-caller';
import { expect, impersonate, visit } from './fixtures';

/** The preference form, driven as a person would. */
export function formPage(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const bar = page.getByRole('region', { name: 'Saving' });
  const handles = page.locator('[data-handle]');
  return {
    button,
    bar,
    dialog: page.getByRole('dialog').or(page.getByRole('alertdialog')),
    announced: page.getByRole('log', { name: 'Changes' }),
    handle: (name) => page.getByRole('button', { name: `Move ${name},` }),
    async add(...names) {
      for (const name of names) await button(`Add ${name}`).click();
    },
    async filterBySkill(name) {
      await page.getByRole('button', { name: 'Filter by skill' }).click();
      await page.getByRole('listbox').getByRole('option', { name }).click();
      await page.keyboard.press('Escape');
    },
    saved: () => expect(bar).toContainText('Saved. This is what counts.'),
    /** The list as it is read out, such as "Ann, 1st". */
    shows: (...rows) =>
      expect
        .poll(() => handles.evaluateAll((all) => all.map((each) => each.ariaLabel.slice('Move '.length))))
        .toEqual(rows),
  };
}

/** The demo's HR admin, as a caller of the API. */
export async function adminOf(tercet) {
  const [{ id: personId }] = await query(
    tercet.databaseUrl,
    `SELECT id FROM "Person" WHERE 'admin' = ANY(roles)`,
  );
  return signInOverHttp(tercet.url, { personId });
}

/** A new open round for the whole demo company, with no answers yet. */
export async function openRound(tercet, admin, fields) {
  const { id: roundId } = await admin.call(createRoundOp, { everyone: true, ...fields });
  await admin.call(openRoundOp, { roundId });
  return roundOf(tercet, admin, roundId);
}

export async function roundOf(tercet, admin, roundId) {
  const { items: agents } = await admin.call(listParticipantsOp, { roundId, pageSize: 1000 });
  const agent = (name) => agents.find((each) => each.name === name);
  const idOf = (name) => agent(name).agentId;
  return {
    roundId,
    agents,
    idOf,
    /** Signs in whoever answers for `name`, and opens their form. */
    async openForm(page, name) {
      const person = await impersonate(page, tercet, admin, agent(name).personName);
      await visit(page, tercet.url + preferencesPath(roundId, idOf(name)));
      const stored = async () =>
        (await person.call(getAnswerOp, { roundId, agentId: idOf(name) })).preferences;
      return { ...formPage(page), stored };
    },
    async answer(name, preferences) {
      const [person] = (await admin.call(listPeopleOp, { search: agent(name).personName })).items;
      const caller = await signInOverHttp(tercet.url, { personId: person.id });
      await caller.call(saveAnswerOp, { roundId, agentId: idOf(name), preferences, version: 0 });
    },
    async solve(settings) {
      await admin.call(closeRoundOp, { roundId });
      const { id: runId } = await admin.call(startRunOp, { roundId, settings, effort: 0.05 });
      await expect
        .poll(async () => (await admin.call(getRunOp, { runId })).state, { timeout: 90_000 })
        .toBe('done');
      const result = await admin.call(downloadRunResultOp, { runId });
      return { runId, result, publish: (note = {}) => admin.call(publishRunOp, { runId, ...note }) };
    },
  };
}
