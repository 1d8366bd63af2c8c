import type { Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { spreadOf, withUnplaced } from '@/lib/domain/spread';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { outcomeOf, ownPlacements } from '../results/own-placements';
import { findPastRound } from './find-past-round';

/**
 * Where everyone stood before any amendment: an amendment changes
 * a person or two, whose scores would show in the difference between two versions' figures.
 */
async function scoresBeforeAmendments(roundId: string) {
  const versions = await db().publication.findMany({ where: { roundId }, orderBy: { version: 'asc' } });
  const first = versions[versions.findLastIndex(({ state }) => state === 'withdrawn') + 1];
  return db().placement.findMany({
    where: { publicationId: found(first, 'published round').id },
    select: { agentId: true, side: true, projectId: true, satisfaction: true },
  });
}

export async function getPastRound(actor: Actor, { roundId }: { roundId: string }) {
  const { round, previous } = await findPastRound(actor, roundId);
  const [everyone, placements, parts] = await Promise.all([
    scoresBeforeAmendments(roundId),
    ownPlacements(actor),
    db().participant.findMany({ where: { roundId, personId: actor.id } }),
  ]);
  const placed = everyone.filter(({ projectId }) => projectId !== null);
  const unplacedOn = (side: Side) => everyone.filter((row) => row.side === side && row.projectId === null);
  const ownIds = new Set(parts.map(({ agentId }) => agentId));
  const scores = (side: Side, own: boolean) =>
    placed
      .filter((row) => row.side === side && ownIds.has(row.agentId) === own)
      .flatMap((row) => row.satisfaction ?? []);
  const spreadOn = (side: Side) =>
    withUnplaced(
      spreadOf(scores(side, false), scores(side, true)),
      unplacedOn(side).filter((row) => row.satisfaction !== null).length,
    );
  return {
    round,
    previousRound: previous?.round ?? null,
    mine: placements
      .filter((row) => row.roundId === roundId)
      .map((row) => ({ id: row.id, name: row.name, side: row.side, ...outcomeOf(row) })),
    spread: { engineer: spreadOn('engineer'), manager: spreadOn('manager'), project: spreadOn('project') },
    ...(placed.length < everyone.length && {
      unplaced: {
        engineer: unplacedOn('engineer').length,
        manager: unplacedOn('manager').length,
        project: unplacedOn('project').length,
      },
    }),
  };
}
