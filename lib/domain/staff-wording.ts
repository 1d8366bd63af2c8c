import type { Gamma, Side } from '@/lib/matching/market/types';
import { partnerSides } from './answer-contents';
import { inPercent } from './runs/plain-words';
import { capitalise, countOf, type SideNames } from './side-names';

export const percentOf = (satisfaction: number) => inPercent(satisfaction);

const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
const ordinalRules = new Intl.PluralRules('en', { type: 'ordinal' });

export const ordinal = (place: number) => `${place}${SUFFIXES[ordinalRules.select(place)] ?? 'th'}`;

const conjunction = new Intl.ListFormat('en-GB');
const NAMES_SHOWN = 5;

/** "Ann, Bo and Cy", cut short when there are many. */
export function inWords(names: string[]): string {
  const more = names.length - NAMES_SHOWN;
  return conjunction.format(more > 1 ? [...names.slice(0, NAMES_SHOWN), `${more} more`] : names);
}

/** A team has one manager and one project, but may have several engineers. */
export const partnerNoun = (side: Side, names: SideNames) =>
  names[side][side === 'engineer' ? 'plural' : 'singular'];

/** From the first list deciding to the second list deciding. */
export const BALANCE_STEPS: Gamma[] = ['first', 0.9, 0.7, 0.5, 0.3, 0.1, 'second'];

export function nearestBalanceStep(gamma: Gamma): number {
  if (typeof gamma !== 'number') return BALANCE_STEPS.indexOf(gamma);
  if (gamma === 0.5) return 3;
  return gamma > 0.5 ? (gamma >= 0.8 ? 1 : 2) : gamma > 0.2 ? 4 : 5;
}

/** A balance sets what a step costs. How much a list takes off in all also depends on its length. */
export function describeBalance(gamma: Gamma, side: Side, names: SideNames): string {
  const step = nearestBalanceStep(gamma);
  const sides = partnerSides(side);
  const [lead, other] = step > 3 ? sides.reverse() : sides;
  const costs = (amount: string) =>
    `A step down your list of ${names[lead].plural} costs ${amount} one down your list of ${names[other].plural}.`;
  const does = (partner: Side, adverb: string, stem: string) =>
    `the ${partnerNoun(partner, names)} ${adverb}${stem}${partner === 'engineer' ? '' : 's'}`;
  const byStrength = [
    'A step down either list costs the same.',
    costs('more than'),
    costs('much more than'),
    capitalise(`${does(lead, '', 'decide')}; ${does(other, 'only ', 'break')} ties.`),
  ];
  return byStrength[Math.abs(step - 3)];
}

export const POINTS = { singular: 'point', plural: 'points' };

/** "Each step costs 15 points among managers and 35 points among projects." Empty if neither list has steps. */
export function describeStepCosts(costs: (number | null)[], side: Side, names: SideNames): string {
  const parts = partnerSides(side).flatMap((partner, index) => {
    const cost = costs[index];
    if (cost === null) return [];
    const points = percentOf(cost) === 0 && cost > 0 ? 'under 1 point' : countOf(percentOf(cost), POINTS);
    return `${points} among ${names[partner].plural}`;
  });
  return parts.length > 0 ? `Each step costs ${parts.join(' and ')}.` : '';
}

/** What leaving someone off a list means, which depends on whether the round has a minimum satisfaction. */
export const describeLeavingOut = (floor: number | null, plural: string) =>
  floor === null
    ? `${capitalise(plural)} you leave out share last place, and are not ruled out.`
    : `A place needs a score above ${percentOf(floor)}%, so ${plural} you leave out may be ruled out, and a short list can leave you with no place.`;

/** Rounded down, so that nobody thinks they have longer than they do. */
export function timeLeft(milliseconds: number): string {
  const minutes = Math.floor(milliseconds / 60_000);
  const hours = Math.floor(minutes / 60);
  if (milliseconds <= 0) return 'Time is up';
  if (minutes < 1) return 'Under a minute left';
  if (hours >= 48) return `${Math.floor(hours / 24)} days left`;
  return hours >= 2 ? `${hours} hours left` : `${minutes} ${minutes === 1 ? 'minute' : 'minutes'} left`;
}
