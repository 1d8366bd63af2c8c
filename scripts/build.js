import { ensureProgramBuilt } from './build-program.js';
import { ensureWebBuilt } from './build-web.js';

await ensureProgramBuilt();
await ensureWebBuilt();
