#!/usr/bin/env node
import { Worker } from 'node:worker_threads';

const command = process.argv[2];

// A thread takes as long to start as all that follows here, so the two overlap.
const spareThread =
  command === 'solve' ? new Worker(new URL('./spare-thread.js', import.meta.url)) : undefined;
spareThread?.unref();

// A checkout rebuilds what is out of date. An installed package ships its builds and no sources.
const { existsSync } = await import('node:fs');
if (existsSync(new URL('../lib/cli/main.ts', import.meta.url))) {
  const { ensureProgramBuilt } = await import('../scripts/build-program.js');
  await ensureProgramBuilt();
}

if (command === 'solve' || command === 'check') {
  const { runSolvingCommand } = await import(new URL('../dist/tercet-solving.js', import.meta.url).href);
  await runSolvingCommand(spareThread);
} else {
  await import(new URL('../dist/tercet.js', import.meta.url).href);
}
