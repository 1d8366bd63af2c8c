import { ensureProgramBuilt } from './build-program.js';

await ensureProgramBuilt();
