import type { Agent, PreferenceList } from '@/lib/matching/market/types';
import { rankingOf, type Ranking } from './ranking';

/** The list as groups of equals, best first. A score of 0 is the same as being left out. */
function placesOf(list: PreferenceList | undefined): Ranking {
  const ranking = rankingOf(list);
  return !list || Array.isArray(list) ? ranking : ranking.filter(([id]) => list[id] > 0);
}

/** How many engineers put a project or manager first, in their top three, or anywhere. */
export function countDemand(engineers: Agent[], list: 'projects' | 'managers') {
  const counts = new Map<string, { firstChoice: number; topThree: number; listed: number }>();
  const countOf = (id: string) => counts.get(id) ?? { firstChoice: 0, topThree: 0, listed: 0 };
  for (const engineer of engineers) {
    placesOf(engineer[list]).forEach((ids, place) => {
      for (const id of ids) {
        const count = countOf(id);
        count.listed++;
        if (place < 3) count.topThree++;
        if (place === 0) count.firstChoice++;
        counts.set(id, count);
      }
    });
  }
  return countOf;
}
