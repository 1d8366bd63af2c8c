import type { Candidate } from '@/lib/domain/api/answers';
import { alphabetically, byName, searchable } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { memoryCache } from '../memory-cache';

type Card = Omit<Candidate, 'isNew'>;

const SKILLS_OFFERED = 100;
// Hundreds of people may search a large side at once, and a card that is seconds old harms nobody.
const LARGE_SIDE = 500;
const LARGE_SIDE_MS = 15_000;

function commonestSkills(cards: Card[]): string[] {
  const tally = new Map<string, { skill: string; count: number }>();
  for (const skill of cards.flatMap((card) => card.skills)) {
    const entry = tally.get(skill.toLowerCase()) ?? { skill, count: 0 };
    entry.count += 1;
    tally.set(skill.toLowerCase(), entry);
  }
  const commonest = [...tally.values()]
    .sort((one, other) => other.count - one.count)
    .slice(0, SKILLS_OFFERED);
  return commonest.map(({ skill }) => skill).sort(alphabetically);
}

async function loadCards(roundId: string, side: Side) {
  const cards = await db().$queryRaw<Card[]>`
    SELECT a."agentId" AS id, coalesce(j.name, p.name) AS name, coalesce(p.title, '') AS title,
      coalesce(j.description, p.about) AS about, coalesce(j.skills, p.skills, '{}') AS skills,
      CASE WHEN j.id IS NOT NULL THEN a.seats END AS seats
    FROM "Participant" a LEFT JOIN "Person" p ON p.id = a."agentId" LEFT JOIN "Project" j ON j.id = a."agentId"
    WHERE a."roundId" = ${roundId} AND a.side = ${side}::"Side" AND a."withdrawnAt" IS NULL ORDER BY a."agentId"`;
  cards.sort(byName);
  return {
    entries: cards.map((card) => ({
      card,
      name: searchable(card.name),
      text: searchable([card.name, card.title, card.about, ...card.skills].join(' ')),
    })),
    ids: new Set(cards.map((card) => card.id)),
    skills: commonestSkills(cards),
  };
}

const cached = memoryCache<Awaited<ReturnType<typeof loadCards>>>(12, ({ entries }) =>
  entries.length > LARGE_SIDE ? LARGE_SIDE_MS : 0,
);

/** The cards of everyone on one side of a round, by name and ready to search. */
export const readSide = (roundId: string, side: Side) =>
  cached(`${roundId} ${side}`, () => loadCards(roundId, side));
