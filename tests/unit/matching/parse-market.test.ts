import { expect, test } from 'vitest';
import { MarketError } from '@/lib/matching/market/market-error';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { MAX_AGENTS } from '@/lib/matching/market/types';
import { marketOf } from './samples';

const withEngineer = (fields, rest = {}) =>
  marketOf([{ id: 'E1', ...fields }, 'E2'], ['M1', 'M2'], ['P1'], rest);

test.each([
  [[], /must be a JSON object/],
  [{ ...withEngineer({}), format: 'tercet-result/1' }, /"format" must be "tercet-market\/1"/],
  [{ ...withEngineer({}), managers: undefined }, /needs "managers"/],
  [withEngineer({ id: 7 }), /Entry 1 of "engineers" needs an "id"/],
  [withEngineer({ id: 'M1' }), /M1 is used twice/],
  [withEngineer({ managers: { M2: -1 } }), /E1's list of managers gives M2 a negative score/],
  [withEngineer({ managers: ['M9'] }), /E1's list of managers names "M9", which is not an id/],
  [withEngineer({ managers: ['P1'] }), /P1, which is not one of the managers/],
  [withEngineer({ managers: ['M1', ['M2', 'M1']] }), /has M1 twice/],
  [withEngineer({ managers: 'M1' }), /must be an array of ids or an object of scores/],
  [withEngineer({ gamma: 2 }), /E1's gamma must be a number from 0 to 1/],
  [
    withEngineer({ combinations: [{ with: ['M1', 'M2'], satisfaction: 1 }] }),
    /must pair one of the managers/,
  ],
  [withEngineer({ combinations: [{ with: ['M1', 'P1'], satisfaction: 90 }] }), /from 0 to 1, not 90/],
  [withEngineer({ vetoes: ['E2'] }), /A veto of E1 names E2/],
  [withEngineer({}, { projects: [{ id: 'P1', seats: 0 }] }), /P1's seats must be a whole number/],
  [withEngineer({}, { settings: { tau: '0.2' } }), /tau must be a number/],
  [withEngineer({}, { settings: { rankOrigin: 2 } }), /rankOrigin must be 0 or 1/],
  [withEngineer({}, { pins: [['E1', 'M1']] }), /A pin must be \[engineer or manager, project\]/],
  [withEngineer({}, { forbids: [['E1', 'E2']] }), /each from a different side/],
])('refusal %# names its cause', (input, message) => {
  expect(() => parseMarket(input)).toThrow(MarketError);
  expect(() => parseMarket(input)).toThrow(message);
});

test('a market at the limit is read, and one agent more is refused', () => {
  const withAgents = (count) =>
    marketOf(
      Array.from({ length: count - 2 }, (_, index) => `E${index}`),
      ['M'],
      ['P'],
    );
  expect(parseMarket(withAgents(MAX_AGENTS)).market.engineers).toHaveLength(MAX_AGENTS - 2);
  expect(() => parseMarket(withAgents(MAX_AGENTS + 1))).toThrow(/limit of 25,000 agents/);
});

test('a misspelt field is reported and not silently dropped', () => {
  expect(parseMarket(withEngineer({ manager: ['M1'] })).warnings).toEqual([
    'Unknown fields are ignored: "manager" in E1.',
  ]);
});

test('a pair may be written in either order, and the input is left as it was', () => {
  const input = withEngineer({ vetoes: [['P1', 'M2']] });
  const copy = structuredClone(input);
  expect(parseMarket(input).market.engineers[0].vetoes).toEqual([['M2', 'P1']]);
  expect(input).toEqual(copy);
});
