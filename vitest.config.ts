import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { matchingAsOneModule } from './scripts/matching-as-one-module.js';

const LONGEST_FILES = /every-route|data-folder|crashes/;

function placeOf({ moduleId, project }: TestSpecification) {
  if (project.name !== 'system') return 2;
  return LONGEST_FILES.test(moduleId) ? 0 : 1;
}

/** Vitest goes by a file's size, so a short file of long tests would start last and leave a core idle. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).sort((one, other) => placeOf(one) - placeOf(other));
  }
}

const withDatabase = {
  globalSetup: 'tests/support/postgres-setup.ts',
  setupFiles: 'tests/support/database-setup.ts',
  // One more than the cores of a small machine, since tests of real processes spend much of their time waiting.
  maxWorkers: 3,
  sequence: { groupOrder: 1 },
};

export default defineConfig({
  plugins: [matchingAsOneModule()],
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
