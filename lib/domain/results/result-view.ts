import type { ListIndex } from '@/lib/matching/market/agent-satisfaction';
import { isSilent } from '@/lib/matching/market/is-silent';
import { LISTS_OF, type Preferences } from '@/lib/matching/market/types';
import { saysNothing, partnerSides } from '../answer-contents';
import type { Named } from '../api/answers';
import type { ResultView, Partner } from '../api/results';
import { byName } from '../name-order';
import { stepCostsOf } from '../own-pairs';
import { placeOf, rankingOf } from '../ranking';
import { membersOf } from '../runs/standings';
import { missedChoices } from './missed-choices';
import { endedTeamOf, whyNoPlace, roomFor } from './no-place';
import { isPlacedByHr, pairsIn, type Reader } from './reader';
import { judgeTeam, needsOf, endedBy, type RunOutcome } from './run-outcome';

/** What one agent is told of a result: whom it names, and the view once those names are read. */
export function planResultView(outcome: RunOutcome, reader: Reader) {
  const missed = missedChoices(outcome, reader);
  const ended = endedTeamOf(outcome, reader);
  const namedIds = [
    reader.id,
    ...reader.teams.flatMap(membersOf),
    ...missed.flatMap(({ id, vetoedIds = [] }) => [id, ...vetoedIds]),
    ...(ended ? [ended.project] : []),
  ];

  const viewWith = (named: (id: string) => Named) => ({
    ...teamsAndScore(outcome, reader, named),
    missed: missed.map(({ vetoedIds, ...choice }) => ({
      ...choice,
      ...named(choice.id),
      vetoed: vetoedIds?.map(named),
    })),
    isPlacedByHr: isPlacedByHr(outcome, reader) || undefined,
    noPlace: reader.teams.length === 0 ? whyNoPlace(outcome, reader) : undefined,
    endedTeam: ended && { project: named(ended.project), by: endedBy(outcome, ended) },
    noScore: whyNoScore(reader),
  });
  return { namedIds, viewWith };
}

function whyNoScore({ isStandIn, own, given }: Reader): ResultView['noScore'] {
  if (isStandIn) return 'former-owner';
  if (!own.silent || saysNothing(given)) return undefined;
  return isSilent(given) ? 'only-vetoes' : 'all-left';
}

function teamsAndScore(outcome: RunOutcome, reader: Reader, named: (id: string) => Named) {
  const { id: agentId, side, sealed, given, own } = reader;
  const { settings } = outcome.result;
  const inNameOrder = (one: string, other: string) => byName(named(one), named(other));
  const teams = reader.teams
    .map((team) => ({ ...team, engineers: team.engineers.toSorted(inNameOrder) }))
    .sort((one, other) => inNameOrder(one.project, other.project));
  const rankingsIn = (preferences: Preferences) => LISTS_OF[side].map((list) => rankingOf(preferences[list]));
  const [asGiven, asSealed] = [rankingsIn(given), rankingsIn(sealed)];
  function partner(listIndex: ListIndex, id: string): Partner {
    const [place, placeNow] = [asGiven, asSealed].map((rankings) => placeOf(rankings[listIndex], id));
    return {
      ...named(id),
      side: partnerSides(side)[listIndex],
      place: place < 0 ? null : place + 1,
      placeWithoutLeavers: placeNow === place ? undefined : placeNow + 1,
      tied: place >= 0 && asGiven[listIndex][place].length > 1,
      listed: asGiven[listIndex].flat().length,
      cost: own.lossPerRank[listIndex] * (own.rank(listIndex, id) + settings.rankOrigin),
    };
  }

  const pairs = (own.silent ? [] : teams.flatMap((team) => pairsIn(team, side))).map(([first, second]) => ({
    partners: [partner(0, first), partner(1, second)] satisfies [Partner, Partner],
    satisfaction: own.mu(first, second),
    adjusted: own.combinations.get(second)?.has(first) ?? false,
  }));
  const total = pairs.reduce((sum, pair) => sum + pair.satisfaction, 0);
  return {
    agent: { ...named(agentId), side },
    teams: teams.map(({ project, manager, engineers }) =>
      judgeTeam(outcome, {
        project: named(project),
        manager: named(manager),
        engineers: engineers.map(named),
      }),
    ),

    room: roomFor(outcome, side),
    ownNeeds: side === 'project' ? needsOf(outcome, agentId) : undefined,
    floor: settings.floor,
    satisfaction: own.silent ? null : total / Math.max(1, pairs.length),
    gamma: sealed.gamma ?? settings.gamma,
    ownGamma: sealed.gamma !== undefined,
    rankOrigin: settings.rankOrigin,
    stepCosts: stepCostsOf(own, side, sealed),
    pairs,
  };
}
