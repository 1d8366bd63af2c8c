import type { ResultView } from '@/lib/domain/api/results';
import { buildResultView, idsInResult } from '@/lib/domain/result-view';
import { db } from '../db';
import { readNamesakes } from '../namesakes';
import { readNote } from './publication-note';
import { readOutcome } from './read-outcome';

/** One agent's result, for that agent or for HR's preview. The caller has checked who may read it. */
export async function describeResult(
  runId: string,
  agentId: string,
  readNames: (ids: string[]) => Promise<Map<string, string>>,
): Promise<ResultView> {
  const outcome = await readOutcome(runId);
  const { roundId } = outcome;
  const ids = idsInResult(outcome, agentId);
  const person = { select: { id: true, name: true } };
  const [names, note, part, projects] = await Promise.all([
    readNames(ids),
    readNote(db(), roundId),
    db().participant.findFirst({ where: { roundId, agentId }, select: { privateNote: true } }),
    db().project.findMany({
      where: { id: { in: ids } },
      include: { owner: person, participants: { where: { roundId }, select: { person } } },
    }),
  ]);
  const owners = projects.flatMap(({ owner, participants }) => [owner, participants[0]?.person]);
  const tellApart = await readNamesakes(db(), [
    ...names.values(),
    ...owners.flatMap((one) => one?.name ?? []),
  ]);
  const view = buildResultView(outcome, agentId, (id) => tellApart({ id, name: names.get(id) ?? id }));
  const teams = view.teams.map((team) => {
    const { description, participants, owner: today } = projects.find(({ id }) => id === team.project.id)!;
    // A project that an amendment adds is not in the round until that is published.
    const owner = participants.length > 0 ? participants[0].person : today;
    return { ...team, description, owner: owner && tellApart(owner) };
  });
  return { ...view, ...note, ...(part?.privateNote && part), teams, team: teams.at(0) ?? null };
}
