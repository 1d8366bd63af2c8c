import { expect, test } from '@playwright/test';

// Without one, other journeys fail now and then, whenever text is laid out before the web font arrives.
test('the browser has a font of its own', async ({ page }) => {
  await page.setContent('<span>Tercet</span>');
  expect((await page.getByText('Tercet').boundingBox()).width).toBeGreaterThan(0);
});
