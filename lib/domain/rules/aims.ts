import { isSilent } from '@/lib/matching/market/is-silent';
import type { Bonus, Market } from '@/lib/matching/market/types';
import type { Aims } from '../api/rule-fields';

/** What a round or a run without aims of its own goes by. */
export const NO_AIMS: Aims = { fairness: 0, continuity: 0, goesFirst: 'anyone' };
export const NEW_ROUND_AIMS: Aims = { ...NO_AIMS, goesFirst: 'answered' };

const LEVEL_NAMES = ['No', 'A little', 'Clearly', 'Strongly'];

/** The values behind those names, which a sweep tries too. */
export const AIM_LEVELS = { fairness: [0, 0.5, 2, 5], continuity: [0, 0.03, 0.1, 0.3] };
export type GradedAim = keyof typeof AIM_LEVELS;

export const levelName = (aim: GradedAim, value: number) =>
  LEVEL_NAMES[AIM_LEVELS[aim].indexOf(value)] ?? `Weight ${value}`;

/** A tenth of a point of one triple's satisfaction: enough to settle a tie, and little else. */
const ANSWERED = 0.001;
/** All that a triple can add to the total. */
const LEFT_OUT = 1;
/** A manager's bonus needs an entry for each project, so the largest rounds go without. */
const MOST_MANAGER_BONUSES = 20_000;

/** Where people stood before this round. */
export interface Past {
  /** A person and their project. */
  present: [string, string][];
  /** Engineers who took part last time and were not placed. */
  leftOut: string[];
}

export function bonusesFor({ continuity, goesFirst }: Aims, market: Market, past: Past): Bonus[] {
  return [
    ...(continuity > 0 ? past.present.map((when) => ({ when, add: continuity })) : []),
    ...(goesFirst === 'anyone' ? [] : answeredFirst(market).map((when) => ({ when, add: ANSWERED }))),
    ...(goesFirst === 'left-out' ? past.leftOut.map((id) => ({ when: [id], add: LEFT_OUT })) : []),
  ];
}

/** A side on which all answered, or none, has no such tie to settle. */
function answeredFirst({ engineers, managers, projects }: Market): string[][] {
  const [keenEngineers, keenManagers] = [engineers, managers].map((side) =>
    side.some(isSilent) ? side.filter((agent) => !isSilent(agent)) : [],
  );
  const fits = keenManagers.length * projects.length <= MOST_MANAGER_BONUSES;
  return [
    ...keenEngineers.map(({ id }) => [id]),
    ...(fits ? keenManagers.flatMap((manager) => projects.map((project) => [manager.id, project.id])) : []),
  ];
}
