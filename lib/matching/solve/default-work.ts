import type { Instance } from './model/instance';
import { isSmallUnderQuotas, TWO_LANES_FROM } from './size-limits';
import { takesTeamCuts } from './team-cuts/team-cuts';

const ONE_LANE = 3e9;
/** It grows with the market, but more slowly past `firstAgents`, so that the wait stays bearable. */
const EACH_LANE = { firstAgents: 1000, perFirstAgent: 4.5e6, perLaterAgent: 1.6e6, least: 2.4e9, most: 3e10 };
/** Team cuts make the first dive nearly as good as any, so less work is needed. */
const SHARE_WITH_TEAM_CUTS = 0.5;

/** The budget at effort 1, which each lane has to itself. */
export function defaultWork(instance: Instance): number {
  const { agentCount } = instance;
  if (agentCount < TWO_LANES_FROM) return isSmallUnderQuotas(instance) ? ONE_LANE / 2 : ONE_LANE;
  const { firstAgents, perFirstAgent, perLaterAgent, least, most } = EACH_LANE;
  const work =
    perFirstAgent * Math.min(agentCount, firstAgents) + perLaterAgent * Math.max(0, agentCount - firstAgents);
  return Math.min(Math.max(work, least) * (takesTeamCuts(instance) ? SHARE_WITH_TEAM_CUTS : 1), most);
}
