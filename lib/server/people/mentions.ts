import { createHash } from 'node:crypto';
import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { erasePersonOp } from '@/lib/domain/api/people';
import { found } from '@/lib/domain/app-error';
import { mentionFinder, withSpansReplaced, excerptOf, type Span } from '@/lib/domain/name-mentions';
import { ERASED_NAME } from '@/lib/domain/namesakes';
import { fold } from '@/lib/sheets/names/fold';
import { db, type Transaction } from '../db';
import type { Person } from '../generated/client';
import { FREE_TEXTS, readTexts, replaceText, type FreeText } from './free-texts';

const OWNERS_SHOWN = 3;

interface Found {
  /** As it is stored, and in the form that the spans count in. */
  stored: string;
  text: string;
  spans: Span[];
  places: FreeText[];
  owners: Set<string>;
}

/** HR decides apart on a text's sure mentions and on its doubtful ones. */
const keyOf = ({ stored, places }: Found, isSure: boolean) =>
  createHash('sha256').update(`${places[0].kind} ${isSure} ${stored}`).digest('base64url').slice(0, 16);

/** The texts of others that hold this person's name, or part of it. A text counts once, wherever it is copied. */
async function findMentions(tx: Transaction, { id, name, email, erasedAt }: Person) {
  const earlier = await tx.$queryRaw<{ name: string }[]>`
    SELECT name FROM "Placement" WHERE "agentId" = ${id} UNION SELECT name FROM "PublishedName" WHERE id = ${id}`;
  const names = erasedAt
    ? []
    : [...new Set([name, ...earlier.map((row) => row.name), ...(email ? [email] : [])])];
  const others = (await tx.person.findMany({ where: { id: { not: id } }, select: { name: true } })).map(
    (row) => row.name,
  );
  const mentionIn = mentionFinder(names, others);

  const traits = new Set<string>();
  const texts = new Map<string, Found>();
  for (const place of FREE_TEXTS) {
    const isLabel = place.kind === 'name' || place.kind === 'mail';
    for (const { text: stored, owners } of await readTexts(tx, place, id)) {
      if (place.kind === 'trait') traits.add(fold(stored));
      const mention = mentionIn(stored, isLabel);
      if (!mention) continue;
      const known = texts.get(`${isLabel} ${stored}`) ?? {
        ...mention,
        stored,
        places: [],
        owners: new Set(),
      };
      texts.set(`${isLabel} ${stored}`, known);
      known.places.push(place);
      for (const owner of owners) known.owners.add(owner);
    }
  }
  return {
    texts: [...texts.values()],
    traits,
    hasNamesake: others.some((other) => names.some((own) => fold(own) === fold(other))),
  };
}

export async function replaceMentions(
  tx: Transaction,
  person: Person,
  { keep = [], alsoReplace = [] }: InputOf<typeof erasePersonOp>,
) {
  const { texts, traits } = await findMentions(tx, person);
  const chosen = texts
    .map((each) => ({
      ...each,
      spans: each.spans.filter(({ isSure }) =>
        isSure ? !keep.includes(keyOf(each, true)) : alsoReplace.includes(keyOf(each, false)),
      ),
    }))
    .filter(({ spans }) => spans.length > 0);

  // Two tags that became one would put two groups of people under one rule.
  const tagged = chosen.filter(({ places }) => places.some(({ kind }) => kind === 'trait'));
  let inTraits = ERASED_NAME;
  for (
    let number = 2;
    tagged.some(({ text, spans }) => traits.has(fold(withSpansReplaced(text, spans, inTraits))));
    number++
  )
    inTraits = `${ERASED_NAME} ${number}`;

  for (const { stored, text, spans, places } of chosen) {
    for (const place of places)
      await replaceText(
        tx,
        place,
        stored,
        withSpansReplaced(text, spans, place.kind === 'trait' ? inTraits : ERASED_NAME),
      );
  }
}

export async function listMentions(actor: Actor, { personId }: { personId: string }) {
  requireAccess(actor, 'admin');
  const person = found(await db().person.findUnique({ where: { id: personId } }), 'person');
  const { texts, hasNamesake } = await findMentions(db(), person);
  const items = texts.flatMap((each) =>
    [true, false].flatMap((isSure) => {
      const spans = each.spans.filter((span) => span.isSure === isSure);
      if (spans.length === 0) return [];
      return {
        ...{
          key: keyOf(each, isSure),
          kind: each.places[0].kind,
          isSure,
          excerpt: excerptOf(each.text, spans),
        },
        owners: [...each.owners].slice(0, OWNERS_SHOWN),
        moreOwners: Math.max(0, each.owners.size - OWNERS_SHOWN),
      };
    }),
  );
  return { items, hasNamesake };
}
