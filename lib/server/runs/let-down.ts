import type { LetDown } from '@/lib/domain/api/run-reviews';
import { byName } from '@/lib/domain/name-order';
import { explainPoor, wordPoorCause } from '@/lib/domain/runs/poor-causes';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import { standingsOf } from '@/lib/domain/runs/standings';
import { Judge } from '@/lib/matching/check/judge';
import type { Transaction } from '../db';
import { inOwnWords } from './own-words';
import type { FinishedRun } from './read-run';
import { briefOf, marketOfRun } from './run-market';

/** The people whom the published round before this one left with a poor score, or with no team. */
async function letDownBefore(tx: Transaction, roundId: string) {
  const { closedAt } = await tx.round.findUniqueOrThrow({ where: { id: roundId } });
  const last = await tx.publication.findFirst({
    where: {
      state: 'current',
      roundId: { not: roundId },
      round: { closedAt: { lte: closedAt ?? undefined } },
    },
    orderBy: { round: { closedAt: 'desc' } },
    select: {
      placements: {
        where: { side: { not: 'project' } },
        select: { agentId: true, projectId: true, satisfaction: true },
      },
    },
  });
  return new Map(
    (last?.placements ?? [])
      .filter(({ projectId, satisfaction }) => projectId === null || isPoor(satisfaction))
      .map(({ agentId, projectId, satisfaction }) => [agentId, { placed: projectId !== null, satisfaction }]),
  );
}

/** A run's poor scores with their causes, and the people who fared poorly last round too. */
export async function letDownIn(tx: Transaction, run: FinishedRun, nameOf: (id: string) => string) {
  const { roundId, result, summary } = run;
  if (!summary.figures.valid) return { poor: [], again: [] };
  const standings = standingsOf(result);
  const causes = summary.poor ?? explainPoor(new Judge(await marketOfRun(tx, run)), result);
  const before = await letDownBefore(tx, roundId);
  const rowOf = (id: string): LetDown => {
    const { side, teams, satisfaction } = standings.get(id)!;
    const lastRound = before.get(id) ?? null;
    return {
      id,
      name: nameOf(id),
      side,
      placed: teams.length > 0,
      satisfaction,
      lastRound,
      cause: null,
      wanted: null,
    };
  };

  const scene = { standings, roomy: new Set(result.vacancies.map(({ project }) => project)) };
  const pinned = new Set(briefOf(run).clauses.flatMap(({ pins }) => pins.map(([person]) => person)));
  const sentences = await inOwnWords(tx, roundId, (words) =>
    causes.map((cause) => wordPoorCause(cause, scene, words)),
  );
  const poor = causes
    .map((cause, index): LetDown => {
      const wanted = cause.kind === 'low-choice' ? cause.wanted : null;
      return {
        ...rowOf(cause.id),
        cause: sentences[index] + (pinned.has(cause.id) ? ' A rule pins them in place.' : ''),
        wanted: wanted && standings.get(wanted)?.side === 'project' ? wanted : null,
      };
    })
    .sort((one, other) => one.satisfaction! - other.satisfaction! || byName(one, other));
  const unplaced = [...result.unplaced.engineers, ...result.unplaced.managers].map(rowOf).sort(byName);
  return { poor, again: [...unplaced, ...poor].filter(({ lastRound }) => lastRound) };
}
