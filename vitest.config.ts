import { defineConfig } from 'vitest/config';
import { SlowestFirst } from './tests/support/slowest-first';

const withDatabase = {
  globalSetup: 'tests/support/postgres-setup.ts',
  setupFiles: 'tests/support/database-setup.ts',
  // One more than the cores of a small machine, since tests of real processes spend much of their time waiting.
  maxWorkers: 3,
  sequence: { groupOrder: 1 },
};

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // An odd zone, so that code which assumes UTC or whole hours fails here first.
    env: { TZ: 'Pacific/Chatham' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the modules afresh for each file would take longer than most files do.
    isolate: false,
    sequence: { sequencer: SlowestFirst },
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
