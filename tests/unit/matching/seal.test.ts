import { expect, test } from 'vitest';
import { sealOf } from '@/lib/matching/market/seal';
import { marketOf, paperCompany, reversed } from './samples';

const engineer = {
  id: 'E1',
  managers: [['M1', 'M2']],
  projects: { P1: 2, P2: 1 },
  vetoes: ['M2', ['M1', 'P2']],
};
const sealWith = (fields, rest = {}) =>
  sealOf(marketOf([{ ...engineer, ...fields }], ['M1', 'M2'], ['P1', 'P2'], rest));

test('the canonical form has not changed, so stored seals still hold', () => {
  expect(sealOf(paperCompany())).toBe('b91ba07ccccb615734dbac38d303dc10e5ade9878f7c85cce8fe3f55dd6725ce');
});

test('order, names, defaults, settings and rules do not count', () => {
  expect(sealOf(reversed(paperCompany()))).toBe(sealOf(paperCompany()));
  const same = [
    sealWith({ name: 'Ada', managers: [['M2', 'M1']], vetoes: [['M1', 'P2'], 'M2'], combinations: [] }),
    sealWith({}, { settings: { tau: 0 }, pins: [['E1', 'P1']], forbids: [['M1', 'P1']] }),
    sealWith({}, { loads: { M1: 2 }, groups: { a: ['E1'] }, quotas: [{ min: 1 }], required: ['P1'] }),
    sealWith({}, { settings: { fairness: 1 }, together: [], bonuses: [{ when: ['E1'], add: 1 }] }),
    sealWith({}, { projects: [{ id: 'P1', seats: 1, engineers: [] }, { id: 'P2' }] }),
  ];
  expect(new Set(same)).toEqual(new Set([sealWith({})]));
});

test('everything that an agent said counts', () => {
  const seals = [
    sealWith({}),
    sealWith({ id: 'E2' }),
    sealWith({ managers: ['M1', 'M2'] }),
    sealWith({ managers: ['M2', 'M1'] }),
    sealWith({ projects: { P1: 3, P2: 1 } }),
    sealWith({ gamma: 0.5 }),
    sealWith({ vetoes: ['M2'] }),
    sealWith({ combinations: [{ with: ['M1', 'P1'], satisfaction: 0.5 }] }),
    sealWith({}, { projects: [{ id: 'P1', seats: 2 }, { id: 'P2' }] }),
  ];
  expect(new Set(seals).size).toBe(seals.length);
});
