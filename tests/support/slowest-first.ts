import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONGEST = /every-route|data-folder|crashes/;

function placeOf({ moduleId, project }: TestSpecification) {
  if (project.name !== 'system') return 2;
  return LONGEST.test(moduleId) ? 0 : 1;
}

/** Vitest goes by a file's size, so a short file of long tests would start last and leave a core idle. */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).sort((one, other) => placeOf(one) - placeOf(other));
  }
}
