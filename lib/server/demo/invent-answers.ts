import type { Agent } from '@/lib/matching/market/types';
import type { DemoCompany, DemoRound } from './company';

/** A fixed sequence, so that every copy of the demo holds the same answers. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

type Sides = Pick<DemoCompany, 'engineers' | 'managers' | 'projects'>;
type Skilled = { id: string; skills: string[] };

/** Short lists: mostly from one's own field, which is the first skill, and leaning towards the well known. */
export function inventAnswers(
  sides: Sides,
  lengths: Record<keyof Sides, number>,
  turnout: number,
  random: () => number,
): DemoRound['answers'] {
  const shortlist = (side: keyof Sides, field: string) => {
    const candidates: Skilled[] = sides[side];
    const chosen = new Set<string>();
    const inField = candidates.filter(({ skills }) => skills[0] === field);
    while (chosen.size < Math.min(lengths[side], candidates.length)) {
      const pool = inField.length > 0 && random() < 0.85 ? inField : candidates;
      chosen.add(pool[Math.floor(random() ** 1.5 * pool.length)].id);
    }
    return [...chosen];
  };
  const answersOf = (agents: Skilled[], one: keyof Sides, other: keyof Sides): Agent[] =>
    agents
      .map(({ id, skills: [field] }) => ({
        id,
        [one]: shortlist(one, field),
        [other]: shortlist(other, field),
        ...(random() < 0.2 && { gamma: 0.3 }),
      }))
      .filter(() => random() < turnout);
  return {
    engineers: answersOf(sides.engineers, 'managers', 'projects'),
    managers: answersOf(sides.managers, 'engineers', 'projects'),
    projects: answersOf(sides.projects, 'engineers', 'managers'),
  };
}
