import type { Judge } from '@/lib/matching/check/judge';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Result } from '@/lib/matching/market/result';
import { LISTS_OF, type Side, type Team } from '@/lib/matching/market/types';
import { inWords, ordinal } from '../staff-wording';
import { bestPlace, partnersOn } from './choices';
import { isPoor } from './poor-scores';
import { teamsByMember, type Standing } from './standings';

/** What costs a placed agent most. */
export type PoorCause = { id: string; partners: string[] } & (
  | { kind: 'own-rating' }
  /** `place` is null for partners whom they did not list. `wanted` is the best that they listed and did not get. */
  | { kind: 'low-choice'; place: number | null; wanted: string | null }
);

export function explainPoor(judge: Judge, { teams, satisfaction }: Result): PoorCause[] {
  return [...teamsByMember(teams)]
    .filter(([id]) => isPoor(satisfaction[id]))
    .map(([id, own]) => causeOf(judge, id, judge.sideOf.get(id)!, own));
}

function causeOf(judge: Judge, id: string, side: Side, teams: Team[]): PoorCause {
  const { mu, rank, lists, lossPerRank, combinations } = judge.satisfactionOf(id);
  const [first, second] = LISTS_OF[side];
  const pairs = teams.flatMap((team) =>
    partnersOn(first, [team]).map((partner) => [partner, partnersOn(second, [team])[0]] as const),
  );
  const worst = pairs.reduce((one, other) => (mu(...other) < mu(...one) ? other : one));
  if (combinations.get(worst[1])?.has(worst[0])) return { id, kind: 'own-rating', partners: [...worst] };

  const costOn = (index: 0 | 1) => rank(index, worst[index]) * lossPerRank[index];
  const index = costOn(0) > costOn(1) ? 0 : 1;
  const given = [...new Set(pairs.map((pair) => pair[index]))];
  const lowest = rank(index, worst[index]);
  const partners = given.filter((partner) => rank(index, partner) === lowest);
  const [best] = [...lists[index].listed]
    .filter(([other, place]) => place < lowest && !given.includes(other))
    .sort((one, other) => one[1] - other[1]);
  const place = bestPlace(lists[index], partners);
  return {
    id,
    kind: 'low-choice',
    partners,
    place: place < Infinity ? place : null,
    wanted: best?.[0] ?? null,
  };
}

/** Where everyone stands in the run, and which of its projects have a free seat. */
export interface Scene {
  standings: Map<string, Standing>;
  roomy: Set<string>;
}

export function wordPoorCause(cause: PoorCause, scene: Scene, { nameOf }: Vocabulary): string {
  const partners = cause.partners.map((id) => nameOf(id));
  if (cause.kind === 'own-rating') return `They themselves rated ${partners.join(' with ')} low.`;
  const { place, wanted } = cause;
  const standing = place === null ? 'not on their list' : `their ${ordinal(place)} choice`;
  const got = `${inWords(partners)} ${partners.length > 1 ? 'are' : 'is'} ${standing}.`;
  const { side } = scene.standings.get(cause.id)!;
  return wanted ? `${got} They wanted ${nameOf(wanted)}, ${fateOf(wanted, side, scene, nameOf)}.` : got;
}

function fateOf(id: string, wanter: Side, { standings, roomy }: Scene, nameOf: Vocabulary['nameOf']): string {
  const { side, teams } = standings.get(id)!;
  if (side !== 'project')
    return teams.length > 0
      ? `who is on ${inWords(teams.map(({ project }) => nameOf(project)))}`
      : 'who is not placed';
  if (teams.length === 0) return 'which has no team';
  if (wanter === 'manager') return `which ${nameOf(teams[0].manager)} leads`;
  return roomy.has(id) ? 'which has a free seat' : 'which is full';
}
