import {
  LISTS_OF,
  MARKET_FORMAT,
  type Market,
  type ProjectAgent,
  type Side,
} from '@/lib/matching/market/types';
import { seededBy } from './seeded';

const NAME = /^(uniform|popular|shortlist)-(\d+)x(\d+)x(\d+)(-teams)?(?:-tau([\d.]+))?(?:-seed\d+)?$/;
const REPUTATION_WEIGHT = 1.5;
const PROJECTS_PER_FIELD = 12;
const FIELD_WEIGHT = 1;

interface Candidate {
  id: string;
  reputation: number;
  field: number;
}

/**
 * Makes the market that a name such as `popular-120x25x20-teams-seed2` describes. The name is also the seed.
 * uniform: full random lists. popular: full lists in which a shared reputation outweighs taste.
 * shortlist: the top 8 (16 engineers, for teams), mostly within one's own field.
 */
export function generateMarket(name: string): Market {
  const parts = NAME.exec(name);
  if (!parts) throw new Error(`"${name}" is not of the form FAMILY-ExMxP[-teams][-tauT][-seedN].`);
  const [, family, engineerCount, managerCount, projectCount, teams, tau = '0.2'] = parts;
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

  const appeal = (owner: Candidate, other: Candidate) => {
    if (family === 'popular') return REPUTATION_WEIGHT * other.reputation;
    return family === 'shortlist' && other.field === owner.field ? FIELD_WEIGHT : 0;
  };
  const agent = (owner: Candidate, side: Side): ProjectAgent => {
    const lists = LISTS_OF[side].map((list) => {
      const length = family !== 'shortlist' ? Infinity : teams && list === 'engineers' ? 16 : 8;
      const ranked = sides[list]
        .map((other) => ({ id: other.id, score: random.fraction() + appeal(owner, other) }))
        .sort((left, right) => right.score - left.score);
      return [list, ranked.slice(0, length).map(({ id }) => id)] as const;
    });
    const mostSeats = Number(engineerCount) <= 50 ? 6 : 8;
    const seats = teams && side === 'project' ? { seats: 2 + random.below(mostSeats - 1) } : {};
    return { id: owner.id, ...seats, ...Object.fromEntries(lists) };
  };
  return {
    format: MARKET_FORMAT,
    settings: { tau: Number(tau) },
    engineers: sides.engineers.map((owner) => agent(owner, 'engineer')),
    managers: sides.managers.map((owner) => agent(owner, 'manager')),
    projects: sides.projects.map((owner) => agent(owner, 'project')),
  };
}
