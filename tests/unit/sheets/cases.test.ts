import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answersIn, convert, sample, samplePath } from './sheet-samples';

test.each(readdirSync(samplePath('cases')))('%s', async (name) => {
  const read = (file) => sample(`cases/${name}/${file}`);
  const { args, agents, absent = [], refuse } = JSON.parse(read('expected.json').toString());
  const answers = readdirSync(samplePath(`cases/${name}`)).find((file) => file.startsWith('answers.'));
  const { market, lists, errors } = await convert(read(answers), {
    roster: read('roster.csv'),
    best: args[1],
  });
  if (refuse) return expect({ market, errors }).toEqual({ errors: expect.stringContaining(refuse) });

  expect(errors).toBe('');
  const expected = Object.keys(agents).map((id) => ({ id, ...agents[id] }));
  const all = [...market.engineers, ...market.managers, ...market.projects];
  expect(expected.map(({ id }) => all.find((agent) => agent.id === id))).toMatchObject(expected);
  expect(lists).toEqual(answersIn({ engineers: expected, managers: [], projects: [] }));
  expect(all.filter(({ id }) => absent.includes(id))).toEqual([]);
});
