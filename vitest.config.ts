import { defineConfig } from 'vitest/config';

const withDatabase = {
  globalSetup: 'tests/support/postgres-setup.ts',
  setupFiles: 'tests/support/database-setup.ts',
};

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // An odd zone, so that code which assumes UTC or whole hours fails here first.
    env: { TZ: 'Pacific/Chatham' },
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'integration', include: ['tests/integration/**/*.test.ts'], ...withDatabase },
      },
      { extends: true, test: { name: 'system', include: ['tests/system/**/*.test.ts'], ...withDatabase } },
    ],
  },
});
