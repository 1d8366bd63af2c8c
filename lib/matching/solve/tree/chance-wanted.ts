import { MANAGER, PROJECT, type Core } from '../relax/core';
import { LEAST_SHARE } from '../relax/price-descent';
import type { Support } from './support';
import type { Threats } from './threats';

/**
 * The chance that a threat's manager and project both want its engineer, in a fractional matching of teams.
 * Together, they do unless the team is full of people whom they would keep. Apart, each goes by its team's mean.
 */
export function chanceWanted(core: Core, support: Support, threats: Threats, threat: number): number {
  const manager = threats.members[3 * threat + MANAGER];
  const project = threats.members[3 * threat + PROJECT];
  let together = 0;
  let keptSeats = 0;
  for (const triple of support.triplesOf(project)) {
    if (core.members[3 * triple + MANAGER] !== manager) continue;
    together = support.leadShareOf[triple];
    if (!threats.wouldReplace(threat, triple)) keptSeats += support.shareOf[triple];
  }
  const within = together > 0 ? Math.min(together, together * core.seats[project] - keptSeats) : 0;
  const apart = 1 - together;
  if (threats.isOnlyWithinTeam[threat] || apart < LEAST_SHARE) return within;
  const byManager = Math.max(0, apart - contentApart(core, support, threats, threat, MANAGER));
  const byProject = Math.max(0, apart - contentApart(core, support, threats, threat, PROJECT));
  return within + (byManager * byProject) / apart;
}

/** How far one of a threat's heads has a team without the other, and with a mean that answers the threat. */
function contentApart(core: Core, support: Support, threats: Threats, threat: number, side: number): number {
  const otherSide = side === MANAGER ? PROJECT : MANAGER;
  const triples = support.triplesOf(threats.members[3 * threat + side]);
  const need = threats.needs[3 * threat + side];
  let content = 0;
  let surplus = 0;
  for (let index = 0; index < triples.length; index++) {
    const triple = triples[index];
    surplus += support.shareOf[triple] * (core.contentment[3 * triple + side] - need);
    if (index + 1 < triples.length && core.areOnePair(triple, triples[index + 1])) continue;
    const isApart = core.members[3 * triple + otherSide] !== threats.members[3 * threat + otherSide];
    if (isApart && surplus >= 0) content += support.leadShareOf[triple];
    surplus = 0;
  }
  return content;
}
