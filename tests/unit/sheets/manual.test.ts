import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from './sheet-samples';

const manual = readFileSync('docs/spreadsheets.md', 'utf8');
const [roster, ...examples] = [...manual.matchAll(/```csv\n([^`]*)```/g)].map((match) => match[1]);

test('each example in the manual reads as the manual says, with no warning', async () => {
  expect(examples).toHaveLength(7);
  for (const example of examples) {
    expect(await convert(example, { roster })).toMatchObject({
      lists: { E1: { projects: ['P2', 'P1'] } },
      warnings: '',
    });
  }
});
