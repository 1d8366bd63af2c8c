import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browsers/find-chromium';

// Workers inherit it, so only the first process searches.
process.env.CHOSEN_CHROMIUM ||= await findChromium();

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 150_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    // An emulated graphics card costs more than plain drawing.
    launchOptions: {
      executablePath: process.env.CHOSEN_CHROMIUM,
      args: ['--disable-gpu', '--disable-software-rasterizer'],
    },
  },
});
