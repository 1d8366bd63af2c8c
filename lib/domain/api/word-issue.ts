import type { z } from 'zod';

type Issue = z.core.$ZodRawIssue;

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

const FILL_IN = 'Fill this in';
const UNFIT = 'This is not in a form that Tercet can use';

const oneOf = (values: readonly unknown[]) =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(values.map((value) => `“${String(value)}”`));

function wordLimit(issue: Extract<Issue, { code: 'too_small' | 'too_big' }>): string {
  const isLeast = issue.code === 'too_small';
  const limit = Number(isLeast ? issue.minimum : issue.maximum);
  const figure = limit.toLocaleString('en');
  const bound = `${issue.exact ? 'exactly' : isLeast ? 'at least' : 'at most'} ${figure}`;
  if (issue.origin === 'string') return isLeast && limit === 1 ? FILL_IN : `Use ${bound} characters`;
  if (issue.origin === 'array')
    return limit === 0 ? 'Leave this list empty' : `List ${bound} ${limit === 1 ? 'item' : 'items'}`;
  return issue.inclusive === false
    ? `Use a number ${isLeast ? 'above' : 'below'} ${figure}`
    : `Use a number of ${bound}`;
}

/** What is wrong with a value, unless its schema has words of its own. It has no full stop, as those have none. */
export function wordIssue(issue: Issue): string {
  if (issue.input === undefined) return FILL_IN;
  switch (issue.code) {
    case 'too_small':
    case 'too_big':
      return wordLimit(issue);
    case 'invalid_type':
      if (issue.input === null) return FILL_IN;
      return issue.expected in KINDS ? `This must be ${KINDS[issue.expected]}` : UNFIT;
    case 'invalid_value':
      return `Choose ${oneOf(issue.values)}`;
    case 'invalid_union':
      return Array.isArray(issue.options) ? `Choose ${oneOf(issue.options)}` : UNFIT;
    case 'invalid_format':
      return issue.format === 'datetime' ? 'Give a date and time, such as 2030-01-31T09:00:00Z' : UNFIT;
    case 'not_multiple_of':
      return `Use a multiple of ${issue.divisor}`;
    case 'unrecognized_keys':
      return `There is no field called ${oneOf(issue.keys.slice(0, 1))}`;
    case 'invalid_key':
      return 'This name cannot be used here';
    case 'invalid_element':
    case 'custom':
    case undefined:
      return UNFIT;
  }
}
