import { realpathSync } from 'node:fs';
import { ensureProgramBuilt } from './build-program.js';
import { ensureTypesBuilt } from './build-types.js';
import { ensureWebBuilt } from './build-web.js';
import { root } from './freshness.js';

const {
  npm_command: command = '',
  npm_config_local_prefix: project = root,
  _PACOTE_NO_PREPARE_: gitSource,
} = process.env;

// A package must ship the web app built, since Next cannot build under node_modules. A checkout builds it
// at its first start. For an install from a git URL npm runs only this script, in a clone of its own.
const isPackaging = ['pack', 'publish'].includes(command) || gitSource || realpathSync(project) !== root;

await ensureProgramBuilt();
await ensureTypesBuilt();
if (isPackaging) await ensureWebBuilt('webpack');
