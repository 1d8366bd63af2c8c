import type { Candidate } from '@/lib/domain/api/answers';
import { alphabetically, byName } from '@/lib/domain/name-order';
import { labelOf } from '@/lib/domain/namesakes';
import { spellingsOf } from '@/lib/domain/search';
import type { Side } from '@/lib/matching/market/types';
import { fold } from '@/lib/sheets/names/fold';
import { db } from '../db';
import { memoryCache } from '../memory-cache';
import { readNamesakes } from '../namesakes';
import { lotOf } from './reader-order';

type Card = Pick<Candidate, 'id' | 'name' | 'detail' | 'title' | 'about' | 'skills' | 'seats'>;

const FILTERS_OFFERED = 100;
// Hundreds of people may search a large side at once, and a card that is seconds old harms nobody.
const LARGE_SIDE = 200;
const LARGE_SIDE_MS = 15_000;

function commonest(words: string[]): string[] {
  const tally = new Map<string, { word: string; count: number }>();
  for (const word of words.filter(Boolean)) {
    const entry = tally.get(fold(word)) ?? { word, count: 0 };
    entry.count += 1;
    tally.set(fold(word), entry);
  }
  const kept = [...tally.values()].sort((one, other) => other.count - one.count).slice(0, FILTERS_OFFERED);
  return kept.map(({ word }) => word).sort(alphabetically);
}

/** A filter's skills are parted by commas, so a skill that holds one counts as its parts. */
export const skillKeys = (skills: string[]) => skills.join().split(',').map(fold).filter(Boolean);

async function readCards(roundId: string, side: Side): Promise<Card[]> {
  const onSide = { roundId, side, withdrawnAt: null };
  if (side !== 'project') {
    const people = await db().person.findMany({
      where: { participants: { some: onSide } },
      select: { id: true, name: true, title: true, about: true, skills: true },
      orderBy: { id: 'asc' },
    });
    return people.map((person) => ({ ...person, seats: null }));
  }
  const rows = await db().participant.findMany({
    where: onSide,
    include: { project: true },
    orderBy: { agentId: 'asc' },
  });
  return rows.map(({ project, seats }) => {
    const { id, name, description, skills } = project!;
    return { id, name, title: '', about: description, skills, seats };
  });
}

async function loadCards(roundId: string, side: Side) {
  const rows = await readCards(roundId, side);
  const tellApart = await readNamesakes(
    db(),
    rows.map(({ name }) => name),
  );
  const cards = rows.map(tellApart).sort(byName);
  return {
    entries: cards.map((card) => ({
      card,
      name: spellingsOf(card.name),
      text: spellingsOf([labelOf(card), card.title, card.about, ...card.skills].join(' ')),
      skills: new Set(skillKeys(card.skills)),
      lot: lotOf(card.id),
    })),
    ids: new Set(cards.map((card) => card.id)),
    skills: commonest(cards.flatMap((card) => card.skills)),
    titles: commonest(cards.map((card) => card.title)),
  };
}

const cached = memoryCache<Awaited<ReturnType<typeof loadCards>>>(12, ({ entries }) =>
  entries.length > LARGE_SIDE ? LARGE_SIDE_MS : 0,
);

/** The cards of everyone on one side of a round, by name and ready to search. */
export const readSide = (roundId: string, side: Side) =>
  cached(`${roundId} ${side}`, () => loadCards(roundId, side));
