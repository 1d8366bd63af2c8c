import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { createProjectOp } from '@/lib/domain/api/projects';
import { createRoundOp } from '@/lib/domain/api/rounds';
import { ENDPOINTS } from '@/lib/web/api/endpoints/all';
import { addPerson } from '../../support/company';

const admin = await addPerson('Ada Admin', ['admin']);

test.each([
  [createRoundOp, { name: '   ' }, 'name', 'Fill this in'],
  [createRoundOp, { name: 'x'.repeat(201) }, 'name', 'Use at most 200 characters'],
  [createRoundOp, { closesAt: 'soon' }, 'closesAt', 'Give a date and time, such as 2030-01-31T09:00:00Z'],
  [createProjectOp, { seats: 20_000 }, 'seats', 'Use a number of at most 10,000'],
  [createProjectOp, { seats: 0 }, 'seats', 'Use a number of at least 1'],
  [createProjectOp, { seats: 1.5 }, 'seats', 'This must be a whole number'],
  [createProjectOp, { skills: Array(31).fill('Go') }, 'skills', 'List at most 30 items'],
  [createProjectOp, { priority: 'top' }, 'priority', 'Choose “normal”, “high” or “must”'],
])('refusal %# is in plain words', async (op, input, path, message) => {
  await expect(admin.call(op, { name: 'Fine', ...input })).rejects.toMatchObject({
    status: 400,
    code: 'invalid',
    fields: [{ path, message }],
  });
});

const WRONG = [
  undefined,
  null,
  true,
  '',
  ' ',
  '?',
  'x'.repeat(5000),
  -1,
  0.5,
  1e9,
  1e30,
  [],
  Array(200).fill(0),
  { '?': 0 },
];

/** Values that put something wrong at each place in a schema, however deep. */
function wrongFor({ def }) {
  const inner = [def.innerType, def.in, ...(def.options ?? [])].filter(Boolean).flatMap(wrongFor);
  const items = [def.element, ...(def.items ?? [])].filter(Boolean).flatMap(wrongFor);
  const fields = Object.entries(def.shape ?? (def.valueType ? { key: def.valueType } : {}));
  return [
    ...new Set([...WRONG, ...inner]),
    ...items.map((value) => [value]),
    ...fields.flatMap(([key, field]) => wrongFor(field).map((value) => ({ [key]: value }))),
  ];
}

test('no operation falls back on the wording of zod', () => {
  const { localeError } = z.config();
  const fallBack = vi.fn(localeError);
  z.config({ localeError: fallBack });
  onTestFinished(() => z.config({ localeError }));

  const issues = ENDPOINTS.flatMap(({ op }) =>
    wrongFor(op.input).flatMap((value) => op.input.safeParse(value).error?.issues ?? []),
  );
  const messages = [...new Set(issues.map(({ message }) => message))];
  expect(new Set(issues.map(({ code }) => code)).size).toBeGreaterThanOrEqual(8);
  expect(fallBack).not.toHaveBeenCalled();
  expect(
    messages.filter((text) => /invalid|expected|too (big|small)|[<>]|undefined|NaN/i.test(text)),
  ).toEqual([]);
});
