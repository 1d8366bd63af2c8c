// The first step of `npm test`, so that a machine with no browser learns it before the long suites run.
import { findChromium } from './find-chromium';

await findChromium().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
