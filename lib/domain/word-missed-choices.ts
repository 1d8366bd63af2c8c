import type { Side } from '@/lib/matching/market/types';
import type { MissedChoice, ResultView } from './api/results';
import { wordNeed, wordSize } from './rules/word-rules';
import { countOf, SEATS, type SideNames } from './side-names';
import { percentOf } from './staff-wording';

export function wordCause(
  { side, cause, limit, needs }: MissedChoice,
  reader: Side,
  names: SideNames,
): string {
  if (cause === 'own-veto') return 'You had also ruled this one out.';
  if (cause === 'did-not-run') return 'It did not run this time.';
  if (cause === 'skill')
    return `It had ${countOf(limit, SEATS)}, and needed ${needs.map(wordNeed).join(' and ')}.`;
  if (side === 'engineer') return 'Could join only one team.';
  if (side === 'manager') return `Could lead only ${countOf(limit, names.project)}.`;
  return reader === 'manager'
    ? `It could have only one ${names.manager.singular}.`
    : `It had only ${countOf(limit, SEATS)}.`;
}

/** What held for the whole round, and made a place harder to find. */
export function wordLimits(
  { agent, room, floor, ownNeeds, team, satisfaction }: ResultView,
  sides: SideNames,
) {
  const { candidates, places } = room;
  const all = countOf(candidates, sides[agent.side]);
  const shortage = {
    engineer: `The round had ${all} for ${countOf(places, SEATS)}.`,
    manager: `The round had ${all} for ${countOf(places, sides.project)}.`,
    project: `The round had ${all}, and ${sides.manager.plural} to lead only ${places}.`,
  }[agent.side];
  const needed = ownNeeds && [
    ...(ownNeeds.minTeam > 1 ? [wordSize({ min: ownNeeds.minTeam }, { sides })] : []),
    ...ownNeeds.needs.map(wordNeed),
  ];
  return [
    candidates > places && shortage,
    !team && needed && needed.length > 0 && `To run, it needed ${needed.join(' and ')}.`,
    !team && floor !== null && satisfaction !== null && `A place needed a score above ${percentOf(floor)}%.`,
  ].filter((sentence) => typeof sentence === 'string');
}
