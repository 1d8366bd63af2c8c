import { generateMarket } from '@/bench/generate-market';

/** A generated market with pins, forbids, vetoes, combinations and a silent engineer. */
export function marketWithRules(name, settings = {}) {
  const market = generateMarket(name);
  const { engineers, managers, projects } = market;
  // Silent people pass any floor, so their pins can be kept in every market.
  engineers[0] = { id: 'E1' };
  managers[1] = { id: 'M2' };
  engineers[2].vetoes = ['M1', ['M3', 'P4']];
  managers[2].vetoes = ['E5'];
  engineers[3].combinations = [{ with: ['M4', 'P3'], satisfaction: 1 }];
  projects[2].combinations = [{ with: ['E4', 'M4'], satisfaction: 0.9 }];
  return {
    ...market,
    settings: { ...market.settings, ...settings },
    pins: [
      ['E1', 'P1'],
      ['M2', 'P2'],
    ],
    forbids: [
      ['E6', 'P3'],
      ['E7', 'M4', 'P4'],
    ],
  };
}

/** The same with loads, a required project and bonuses, and with more if given. */
export function marketWithTeamRules(name, { settings = {}, ...more } = {}) {
  const market = marketWithRules(name, settings);
  const everyThird = (from) => market.engineers.filter((_, index) => index % 3 === from).map(({ id }) => id);
  return {
    ...market,
    loads: { M1: 2, M2: 2, M3: 3 },
    groups: { senior: everyThird(0), junior: everyThird(1), rivals: ['E8', 'E9'] },
    required: ['P5'],
    bonuses: [['E8'], ['P6'], ['E9', 'P3'], ['M1', 'P4']].map((when) => ({ when, add: 0.25 })),
    ...more,
  };
}

export const QUOTAS = [
  { project: 'P3', min: 2 },
  { project: 'P4', group: 'senior', min: 1 },
  { project: 'P5', group: 'junior', max: 1 },
  { project: 'P6', group: 'junior', max: 0 },
];
