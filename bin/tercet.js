#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout rebuilds what is out of date. An installed package ships its builds and no sources.
if (existsSync(new URL('../lib/cli/main.ts', import.meta.url))) {
  const { ensureProgramBuilt } = await import('../scripts/build-program.js');
  await ensureProgramBuilt();
}
await import(new URL('../dist/tercet.js', import.meta.url).href);
