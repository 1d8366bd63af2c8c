import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { Change, listRunChangesOp } from '@/lib/domain/api/run-reviews';
import { AppError } from '@/lib/domain/app-error';
import { searchFor } from '@/lib/domain/search';
import { gainOf, hasMoved, standingsOf, type Standing } from '@/lib/domain/runs/standings';
import { db } from '../db';
import { agentNames } from './agent-names';
import { auditView } from './audit-run';
import { finishedRun } from './read-run';

export async function listRunChanges(
  actor: Actor,
  input: InputOf<typeof listRunChangesOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const [from, to] = await Promise.all([finishedRun(db(), input.from), finishedRun(db(), input.runId)]);
  if (from.roundId !== to.roundId) throw new AppError('invalid', 'These runs are of different rounds.');
  const [before, after] = [standingsOf(from.result), standingsOf(to.result)];
  const everyone = new Map([...before, ...after]);
  const { named } = await agentNames(db(), everyone.keys());

  const shown = (standing?: Standing): Change['before'] => {
    if (!standing) return null;
    const { teams, satisfaction } = standing;
    const projects = teams.map(({ project }) => named(project)).sort(byName);
    return {
      projects,
      project: projects[0] ?? null,
      manager: teams[0] ? named(teams[0].manager) : null,
      satisfaction,
    };
  };
  const changes = [...everyone]
    .map(([id, { side }]) => {
      const [was, is] = [before.get(id), after.get(id)];
      // A project does not move, though its manager may.
      const moved = side === 'project' ? !was || !is : hasMoved(was, is);
      return { ...named(id), side, before: shown(was), after: shown(is), moved, gain: gainOf(was, is) };
    })
    .sort(byName);
  const lists = {
    moved: changes.filter(({ moved }) => moved),
    gained: changes.filter(({ gain }) => gain > 0).sort((one, other) => other.gain - one.gain),
    lost: changes.filter(({ gain }) => gain < 0).sort((one, other) => one.gain - other.gain),
  };
  const isWanted = searchFor(input.search).matches;
  await auditView(actor, 'run.changes-viewed', to, now, { from: from.id });
  return {
    ...slicePage(
      lists[input.show].filter(({ name }) => isWanted(name)),
      input,
    ),
    counts: { moved: lists.moved.length, gained: lists.gained.length, lost: lists.lost.length },
    subject: changes.find(({ id }) => id === to.askedPersonId) ?? null,
  };
}
