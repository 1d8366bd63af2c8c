import type { Actor } from '@/lib/domain/actor';
import { isSilent, mentionedIds } from '@/lib/domain/answer-contents';
import { toInstant } from '@/lib/domain/api/fields';
import { slicePage, type PageRequest } from '@/lib/domain/api/paging';
import type { MyRound } from '@/lib/domain/api/results';
import { takesAnswers, type RoundState } from '@/lib/domain/round-state';
import type { Preferences, Side } from '@/lib/matching/market/types';
import { answeredBy } from '../answers/read-answer';
import { db } from '../db';
import { currentPublications } from './current-publications';
import { outcomeOf, ownPlacements } from './own-placements';

interface Row {
  roundId: string;
  roundName: string;
  description: string;
  state: RoundState;
  closesAt: Date | null;
  id: string;
  name: string;
  side: Side;
  preferences: Preferences;
  imported: boolean;
  confirmed: boolean;
}

async function withdrawnNames({ roundId, preferences }: Row): Promise<string[]> {
  const ids = mentionedIds(preferences);
  if (ids.length === 0) return [];
  const rows = await db().$queryRaw<{ name: string }[]>`
    SELECT coalesce(j.name, p.name) AS name FROM "Participant" a
    LEFT JOIN "Person" p ON p.id = a."agentId" LEFT JOIN "Project" j ON j.id = a."agentId"
    WHERE a."roundId" = ${roundId} AND a."agentId" = ANY(${ids}::text[]) AND a."withdrawnAt" IS NOT NULL`;
  return rows.map(({ name }) => name);
}

export async function listMyRounds(actor: Actor, request: PageRequest, now = new Date()) {
  const rows = await db().$queryRaw<Row[]>`
    SELECT a."roundId", r.name AS "roundName", r.description, r.state::text, r."closesAt", a."agentId" AS id,
      coalesce(j.name, p.name) AS name, a.side::text, coalesce(w.preferences, '{}') AS preferences,
      coalesce(w.source = 'imported', false) AS imported, w."confirmedAt" IS NOT NULL AS confirmed
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId" JOIN "Person" p ON p.id = a."personId"
    LEFT JOIN "Project" j ON j.id = a."projectId" LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE ${answeredBy(actor)} AND a."withdrawnAt" IS NULL
    ORDER BY coalesce(r."openedAt", r."createdAt") DESC, r.id, a.side, j.name`;
  const hasResults = rows.some((row) => row.state === 'published');
  const [publications, placements] = hasResults
    ? await Promise.all([currentPublications(), ownPlacements(actor)])
    : [[], []];

  async function describe(row: Row): Promise<MyRound> {
    const { roundId, id, name, side } = row;
    const published = publications.find(({ round }) => round.id === roundId)?.round;
    const placement = placements.find((each) => each.roundId === roundId && each.id === id);
    const result =
      published && placement
        ? { ...outcomeOf(placement), publishedAt: published.publishedAt, amended: published.amended }
        : null;
    const phase = result ? 'published' : takesAnswers(row, now) ? 'open' : 'waiting';
    return {
      round: {
        id: roundId,
        name: row.roundName,
        description: row.description,
        closesAt: toInstant(row.closesAt),
      },
      agent: { id, name, side },
      phase,
      status: isSilent(row.preferences) ? 'silent' : row.confirmed ? 'confirmed' : 'saved',
      imported: row.imported,
      withdrawn: phase === 'open' ? await withdrawnNames(row) : [],
      result,
    };
  }
  const page = slicePage(rows, request);
  return { ...page, items: await Promise.all(page.items.map(describe)) };
}
