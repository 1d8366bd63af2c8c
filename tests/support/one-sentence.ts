import { expect } from 'vitest';

/** Matches a refusal from `runTercet`: status 2, and one line that holds `pattern`. */
export const oneSentence = (pattern) => ({
  status: 2,
  output: expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\n$`)),
});
