import type { Instance } from './model/instance';
import { isSmallUnderQuotas, TWO_LANES_FROM } from './size-limits';
import { takesTeamCuts } from './team-cuts/team-cuts';

const ONE_LANE = 3e9;
/** For each lane. It grows with the market, but more slowly past `FIRST_AGENTS`, so that the wait stays bearable. */
const EACH_LANE = { perFirstAgent: 4.5e6, perLaterAgent: 1.4e6, least: 2.2e9 };
/** Team cuts make the first dive nearly as good as any, so less work is needed. */
const WITH_TEAM_CUTS = { perFirstAgent: 1.4e6, perLaterAgent: 0.65e6, least: 1.1e9 };
const FIRST_AGENTS = 1000;
/** Each pricing looks at every pair of a manager and a project, which comes to matter past some thousand of each. */
const PER_PAIR = 1500;
const MOST = 3e10;

/** The budget at effort 1, which each lane has to itself. */
export function defaultWork(instance: Instance): number {
  const { agentCount, managers, projects } = instance;
  if (agentCount < TWO_LANES_FROM) return isSmallUnderQuotas(instance) ? ONE_LANE / 2 : ONE_LANE;
  const { perFirstAgent, perLaterAgent, least } = takesTeamCuts(instance) ? WITH_TEAM_CUTS : EACH_LANE;
  const work =
    perFirstAgent * Math.min(agentCount, FIRST_AGENTS) +
    perLaterAgent * Math.max(0, agentCount - FIRST_AGENTS) +
    PER_PAIR * managers.count * projects.count;
  return Math.min(Math.max(work, least), MOST);
}
