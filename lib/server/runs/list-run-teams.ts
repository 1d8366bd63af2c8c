import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { listRunAgentsOp, listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { needsChecker, wordTeamNeeds } from '@/lib/domain/rules/team-needs';
import { searchFor } from '@/lib/domain/search';
import { standingsOf } from '@/lib/domain/runs/standings';
import { db } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { agentNames } from './agent-names';
import { auditView } from './audit-run';
import { finishedRun } from './read-run';
import { briefOf } from './run-market';

export async function listRunTeams(actor: Actor, input: InputOf<typeof listRunTeamsOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), input.runId);
  const { teams, satisfaction, vacancies } = run.result;
  const { named } = await agentNames(db(), Object.keys(satisfaction));
  const scored = (id: string) => ({ ...named(id), satisfaction: satisfaction[id] });
  const emptySeats = new Map(vacancies.map((vacancy) => [vacancy.project, vacancy.emptySeats]));
  const isWanted = searchFor(input.search).matches;

  const rows = teams
    .map((team) => {
      const members = [team.project, team.manager, ...team.engineers].map(scored);
      const [project, manager, ...engineers] = members;
      return {
        ...{ project, manager, members, engineers: engineers.sort(byName) },
        team,
        emptySeats: emptySeats.get(team.project) ?? 0,
        lowest: Math.min(...members.map((member) => member.satisfaction ?? 1)),
      };
    })
    .filter(({ members }) => members.some(({ name }) => isWanted(name)))
    .sort((one, other) => byName(one.project, other.project));
  if (input.order === 'lowest') rows.sort((one, other) => one.lowest - other.lowest);
  await auditView(actor, 'run.teams-viewed', run, now);
  const page = slicePage(rows, input);
  const { needsOf } = needsChecker(briefOf(run).clauses, run.result.groups);
  const words = { sides: (await readOrganisation()).sideNames, nameOf: (id: string) => named(id).name };
  return {
    ...page,
    items: page.items.map((row) => ({ ...row, needs: wordTeamNeeds(needsOf(row.team), words) })),
  };
}

export async function listRunAgents(actor: Actor, input: InputOf<typeof listRunAgentsOp>) {
  requireAccess(actor, 'admin');
  const standings = standingsOf((await finishedRun(db(), input.runId)).result);
  const { named } = await agentNames(db(), standings.keys());
  return slicePage([...standings].map(([id, { side }]) => ({ ...named(id), side })).sort(byName), input);
}
