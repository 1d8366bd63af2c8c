import type { Actor } from '@/lib/domain/actor';
import type { listPastTeamsOp } from '@/lib/domain/api/history';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { judgeTeam } from '@/lib/domain/results/run-outcome';
import { searchFor } from '@/lib/domain/search';
import { readTeams } from '../results/current-publications';
import { readOutcome } from '../results/read-outcome';
import { findPastRound } from './find-past-round';

export async function listPastTeams(actor: Actor, input: InputOf<typeof listPastTeamsOp>) {
  const { id, runId } = await findPastRound(actor, input.roundId);
  const { matches } = searchFor(input.search);
  const teams = (await readTeams(id)).filter(({ project, manager, engineers }) =>
    [project, manager, ...engineers].some(({ name }) => matches(name)),
  );
  const page = slicePage(teams, input);
  const outcome = await readOutcome(runId);
  return { ...page, items: page.items.map((team) => judgeTeam(outcome, team)) };
}
