import { listMyRoundsOp } from '@/lib/domain/api/results';
import { resultPath } from '@/lib/domain/staff-paths';
import { query } from '../../support/databases';
import { PASSWORD, signInOverHttp } from '../../support/http-caller';
import { expect, PHONE, signInWith, visit } from './fixtures';

const DESKTOP = { width: 1280, height: 720 };

/** Far cheaper than an invitation each, which another journey covers. */
export const shareAdminsPassword = (tercet) =>
  query(
    tercet.databaseUrl,
    'UPDATE "Person" SET "passwordHash" = (SELECT max("passwordHash") FROM "Person")',
  );

/** Signs a person in, and finds the run's `teams` on each of their result pages. Gives each page's side. */
export async function readResults(page, tercet, { email }, teams) {
  const person = await signInOverHttp(tercet.url, { email, password: PASSWORD });
  await signInWith(page, tercet, person);
  const { items: parts } = await person.call(listMyRoundsOp);
  const ownSize = page.viewportSize();
  for (const { round, agent } of parts) {
    await visit(page, tercet.url + resultPath(round.id, agent.id));
    const shown = await page.evaluate(() => ({
      text: document.querySelector('main').textContent,
      teams: [...document.querySelectorAll('[aria-label="The team"]')].map((list) => [
        list.previousElementSibling.querySelector('h2').textContent,
        [...list.querySelectorAll('bdi')].map((name) => name.textContent),
      ]),
    }));
    const own = teams.filter(({ project, manager, engineers }) =>
      [project, manager, ...engineers].some(({ id }) => id === agent.id),
    );
    expect(Object.fromEntries(shown.teams), agent.name).toEqual(
      Object.fromEntries(
        own.map(({ project, manager, engineers }) => [
          project.name,
          expect.arrayContaining([manager, ...engineers].map(({ name }) => name)),
        ]),
      ),
    );
    if (own.length === 0) expect(shown.text, agent.name).toMatch(/no (place for you|team) this time/);
    expect(shown.text, agent.name).toMatch(/Only you and HR admins can see your score|no preferences given/i);
    for (const size of [PHONE.viewport, DESKTOP]) {
      await page.setViewportSize(size);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, agent.name).toBeLessThanOrEqual(size.width);
    }
    await page.setViewportSize(ownSize);
  }
  return parts.map(({ agent }) => agent.side);
}
