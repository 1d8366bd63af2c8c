import { mentionedIds } from '@/lib/domain/answer-contents';
import type { ResultView } from '@/lib/domain/api/results';
import { ERASED_NAME } from '@/lib/domain/namesakes';
import { listWithin } from '@/lib/domain/preferences';
import { readerIn } from '@/lib/domain/results/reader';
import { planResultView } from '@/lib/domain/results/result-view';
import type { RunOutcome } from '@/lib/domain/results/run-outcome';
import type { Preferences, ListName } from '@/lib/matching/market/types';
import { db, fromJson } from '../db';
import { toldApartAs, type AgentCard } from './cards';
import { readNote } from './publication-note';
import { readOutcome } from './read-outcome';

/** One agent's result, for that agent or for HR's preview. The caller has checked who may read it. */
export async function describeResult(
  runId: string,
  agentId: string,
  readCards: (ids: string[]) => Promise<Map<string, AgentCard>>,
): Promise<ResultView> {
  const outcome = await readOutcome(runId);
  const { roundId } = outcome;
  const [ownCards, note, part] = await Promise.all([
    outcome.sideOf.get(agentId) === 'project' ? readCards([agentId]) : undefined,
    readNote(db(), roundId),
    db().participant.findFirst({ where: { roundId, agentId }, select: { privateNote: true, answer: true } }),
  ]);
  const given = await withoutStrangers(
    roundId,
    fromJson<Preferences>(part?.answer?.preferences ?? {}),
    outcome,
  );
  const reader = readerIn(outcome, agentId, ownCards?.get(agentId)?.isStandIn ? null : given);
  const { namedIds, viewWith } = planResultView(outcome, reader);

  const cards = await readCards(namedIds);
  const named = (id: string) => toldApartAs(id, cards.get(id) ?? { name: ERASED_NAME, detail: null });
  const view = viewWith(named);
  const teams = view.teams.map((team) => {
    const { description, ownerId } = cards.get(team.project.id)!;
    return { ...team, description, owner: ownerId === null ? null : named(ownerId) };
  });
  return { ...view, ...note, privateNote: part?.privateNote || undefined, teams, team: teams.at(0) ?? null };
}

/** Leavers stay on a list, since the reader counted them. A name that was dropped from the draft never took part. */
async function withoutStrangers(
  roundId: string,
  stored: Preferences,
  { sideOf }: RunOutcome,
): Promise<Preferences> {
  const absent = mentionedIds(stored).filter((id) => !sideOf.has(id));
  if (absent.length === 0) return stored;
  const leavers = await db().participant.findMany({
    where: { roundId, agentId: { in: absent } },
    select: { agentId: true },
  });
  const tookPart = (id: string) => sideOf.has(id) || leavers.some(({ agentId }) => agentId === id);
  const kept = (list: ListName) => stored[list] && listWithin(stored[list], tookPart);
  return { ...stored, engineers: kept('engineers'), managers: kept('managers'), projects: kept('projects') };
}
