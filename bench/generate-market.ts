import {
  LISTS_OF,
  MARKET_FORMAT,
  type Market,
  type ProjectAgent,
  type Side,
} from '@/lib/matching/market/types';
import { moveLargestFirst } from '@/lib/matching/solve/relax/move-largest-first';
import { seededBy } from './seeded';

const NAME =
  /^(uniform|popular|shortlist|renowned|scattered)-(\d+)x(\d+)x(\d+)(-teams)?(?:-tau([\d.]+))?(-floor)?(?:-seed\d+)?$/;
const REPUTATION_WEIGHT = 1.5;
const PROJECTS_PER_FIELD = 12;
const FIELD_WEIGHT = 1;
const RENOWN_WEIGHT = 0.25;
const FLOOR = 0.2;

interface Candidate {
  id: string;
  reputation: number;
  field: number;
}

/**
 * Makes the market that a name such as `popular-120x25x20-teams-seed2` describes. The name is also the seed.
 * uniform: full random lists. popular: full lists in which a shared reputation outweighs taste.
 * shortlist: the top 8 (16 engineers, for teams), mostly within one's own field.
 * renowned: the same, but some are listed far more often than others. scattered: 5 at random.
 */
export function generateMarket(name: string): Market {
  const parts = NAME.exec(name);
  if (!parts) throw new Error(`"${name}" is not of the form FAMILY-ExMxP[-teams][-tauT][-floor][-seedN].`);
  const [, family, engineerCount, managerCount, projectCount, teams, tau = '0.2', floor] = parts;
  const random = seededBy(name);
  const fields = Math.max(1, Math.round(Number(projectCount) / PROJECTS_PER_FIELD));
  const candidates = (prefix: string, count: string): Candidate[] =>
    Array.from({ length: Number(count) }, (_, index) => ({
      id: `${prefix}${index + 1}`,
      reputation: random.fraction(),
      field: random.below(fields),
    }));
  const sides = {
    engineers: candidates('E', engineerCount),
    managers: candidates('M', managerCount),
    projects: candidates('P', projectCount),
  };

  const hasFields = family === 'shortlist' || family === 'renowned';
  const appeal = (owner: Candidate, other: Candidate) => {
    if (family === 'popular') return REPUTATION_WEIGHT * other.reputation;
    const ofField = hasFields && other.field === owner.field ? FIELD_WEIGHT : 0;
    return family === 'renowned' ? ofField + RENOWN_WEIGHT * other.reputation : ofField;
  };
  const agent = (owner: Candidate, side: Side): ProjectAgent => {
    const lists = LISTS_OF[side].map((list) => {
      const shortLength = family === 'scattered' ? 5 : teams && list === 'engineers' ? 16 : 8;
      const scores = sides[list].map((other) => random.fraction() + appeal(owner, other));
      const ranked = bestFirst(scores, hasFields || family === 'scattered' ? shortLength : Infinity);
      return [list, ranked.map((place) => sides[list][place].id)] as const;
    });
    const mostSeats = Number(engineerCount) <= 50 ? 6 : 8;
    const seats = teams && side === 'project' ? { seats: 2 + random.below(mostSeats - 1) } : {};
    return { id: owner.id, ...seats, ...Object.fromEntries(lists) };
  };
  return {
    format: MARKET_FORMAT,
    settings: { tau: Number(tau), ...(floor && { floor: FLOOR }) },
    engineers: sides.engineers.map((owner) => agent(owner, 'engineer')),
    managers: sides.managers.map((owner) => agent(owner, 'manager')),
    projects: sides.projects.map((owner) => agent(owner, 'project')),
  };
}

/** The places of the greatest scores. Sorting them all would take minutes for a large market. */
function bestFirst(scores: number[], count: number): number[] {
  const bar =
    count < scores.length ? moveLargestFirst(new Float64Array(scores), scores.length, count) : -Infinity;
  const places: number[] = [];
  scores.forEach((score, place) => score >= bar && places.push(place));
  return places.sort((left, right) => scores[right] - scores[left]).slice(0, count);
}
