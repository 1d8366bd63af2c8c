import type { Actor } from '@/lib/domain/actor';
import type { listCandidatesOp, Suggestion } from '@/lib/domain/api/answers';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { AppError } from '@/lib/domain/app-error';
import { loadsUnder } from '@/lib/domain/rules/clauses';
import { shownNeeds } from '@/lib/domain/rules/shown-needs';
import { searchFor, spellingsOf } from '@/lib/domain/search';
import { suggest } from '@/lib/domain/suggestions';
import { fold } from '@/lib/sheets/names/fold';
import { db } from '../db';
import { readClausesAbout } from '../rules/read-clauses';
import { findOwnPart, lastRoundOf } from './find-own-part';
import { readCircle } from './read-circle';
import { readSide, skillKeys } from './read-side';
import { inReaderOrder } from './reader-order';

type Input = InputOf<typeof listCandidatesOp>;
type Entries = Awaited<ReturnType<typeof readSide>>['entries'];

function passing(entries: Entries, input: Input, isNew: (id: string) => boolean): Entries {
  const holdsWords = searchFor(input.search).holds;
  const wanted = skillKeys([input.skill ?? '', input.skills ?? '']);
  const title = fold(input.title ?? '');
  return entries.filter(
    ({ card, text, skills }) =>
      holdsWords(text) &&
      (!input.onlyNew || isNew(card.id)) &&
      (!title || fold(card.title) === title) &&
      wanted.every((skill) => skills.has(skill)),
  );
}

/** A match in the name comes before one in a profile. */
function closestFirst(matches: Entries, { search = '', order }: Input): Entries {
  const holdsWords = searchFor(search).holds;
  // Enter adds the top match, so "ann" must find Ann before Hannah.
  const typed = order === 'suggested' ? spellingsOf(search) : [];
  const closeness = ({ name }: Entries[number]) =>
    Number(holdsWords(name)) +
    Number(name.some((text) => typed.some((start) => ` ${text}`.includes(` ${start}`)))) +
    Number(name.some((text) => typed.includes(text)));
  return matches
    .map((entry) => ({ entry, closeness: closeness(entry) }))
    .sort((one, other) => other.closeness - one.closeness)
    .map(({ entry }) => entry);
}

export async function listCandidates(actor: Actor, input: Input) {
  const { roundId, side } = input;
  const part = await findOwnPart(actor, input);
  if (part.side === side) throw new AppError('invalid', 'Nobody ranks their own side.');
  const [{ entries, skills, titles }, lastRound] = await Promise.all([
    readSide(roundId, side),
    part.previousRound ?? lastRoundOf(part, { personId: actor.id }),
  ]);
  const before = lastRound && (await readSide(lastRound.id, side)).ids;
  const isNew = (id: string) => before !== null && !before.has(id);

  let ordered = passing(entries, input, isNew);
  if (input.order === 'suggested') ordered = inReaderOrder(ordered, `${roundId} ${part.agentId}`);
  let suggestions = new Map<string, Suggestion>();
  if (input.search) ordered = closestFirst(ordered, input);
  else if (input.order === 'suggested') {
    const cards = ordered.map(({ card }) => card);
    suggestions = suggest(cards, await readCircle(actor, part), isNew);
    const places = new Map([...suggestions.keys()].map((id, place) => [id, place]));
    const placeOf = ({ card }: Entries[number]) => places.get(card.id) ?? places.size;
    ordered.sort((one, other) => placeOf(one) - placeOf(other));
  }

  const page = slicePage(ordered, input);
  // Cards may come from a cache. Rules never do, since HR changes them while the round is open.
  const ruled = side === 'engineer' ? [] : page.items.map(({ card }) => card.id);
  const clauses = await readClausesAbout(db(), roundId, ruled);
  const loadOf = loadsUnder(clauses);
  return {
    ...page,
    items: page.items.map(({ card }) => ({
      ...card,
      isNew: isNew(card.id),
      suggestion: suggestions.get(card.id),
      team: card.seats === null ? undefined : shownNeeds(clauses, card.id, card.seats),
      maxProjects: side === 'manager' ? loadOf(card.id) : undefined,
    })),
    skills,
    titles,
    newcomers: entries.filter(({ card }) => isNew(card.id)).length,
  };
}
