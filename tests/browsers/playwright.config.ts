import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../../test-results/browsers',
  timeout: 240_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
});
