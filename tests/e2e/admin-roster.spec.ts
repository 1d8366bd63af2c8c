import { continueAs, expect, expectAccessible, serveTercet, test, visit } from './support/fixtures';

const tercet = serveTercet('demo');

test('the roster pages list the demo company @admin', async ({ newPage }) => {
  const page = await newPage();
  await continueAs(page, tercet, 'HR admin');
  await visit(page, `${tercet.url}/admin/people`);
  await expect(page.getByText('Amara Okafor')).toBeVisible();
  await expectAccessible(page);
});
