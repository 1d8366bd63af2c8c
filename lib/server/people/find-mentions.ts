import { createHash } from 'node:crypto';
import { requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { mentionFinder } from '@/lib/domain/name-mentions';
import { ERASED_NAME } from '@/lib/domain/namesakes';
import { fold } from '@/lib/sheets/names/fold';
import { db, type Transaction } from '../db';
import type { Person } from '../generated/client';
import { FREE_TEXTS, readTexts, type FreeText } from './free-texts';

const AROUND = 60;
const OWNERS_SHOWN = 3;

/** The texts of others that hold this person's name, or part of it. One text is one mention, wherever it is copied. */
export async function findMentions(tx: Transaction, { id, name, email, erasedAt }: Person) {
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
  const mentions = new Map<
    string,
    NonNullable<ReturnType<typeof mentionIn>> & {
      kind: FreeText['kind'];
      text: string;
      places: FreeText[];
      owners: string[];
    }
  >();
  for (const place of FREE_TEXTS) {
    const { kind } = place;
    for (const { text, owners } of await readTexts(tx, place, id)) {
      if (kind === 'trait') traits.add(fold(text));
      const isLabel = kind === 'name' || kind === 'mail';
      const mention = mentionIn(text, isLabel);
      if (!mention) continue;
      const key = createHash('sha256').update(`${isLabel} ${text}`).digest('base64url').slice(0, 16);
      const known = mentions.get(key) ?? { ...mention, kind, text, places: [], owners: [] };
      mentions.set(key, {
        ...known,
        places: [...known.places, place],
        owners: [...new Set([...known.owners, ...owners])],
      });
    }
  }

  // Two tags that became one would put two groups of people under one rule.
  const tagged = [...mentions.values()].filter(({ places }) => places.some(({ kind }) => kind === 'trait'));
  let labelInTraits = ERASED_NAME;
  for (let number = 2; tagged.some(({ replacedBy }) => traits.has(fold(replacedBy(labelInTraits)))); number++)
    labelInTraits = `${ERASED_NAME} ${number}`;
  return {
    mentions,
    labelInTraits,
    hasNamesake: others.some((other) => names.some((own) => fold(own) === fold(other))),
  };
}

export async function listMentions(actor: Actor, { personId }: { personId: string }) {
  requireAccess(actor, 'admin');
  const person = found(await db().person.findUnique({ where: { id: personId } }), 'person');
  const { mentions, hasNamesake } = await findMentions(db(), person);
  const items = [...mentions].map(
    ([
      key,
      {
        kind,
        isSure,
        owners,
        excerpt: { before, name, after },
      },
    ]) => ({
      ...{ key, kind, isSure, name },
      ...{ owners: owners.slice(0, OWNERS_SHOWN), moreOwners: Math.max(0, owners.length - OWNERS_SHOWN) },
      before: before.length > AROUND ? `…${[...before].slice(-AROUND).join('')}` : before,
      after: after.length > AROUND ? `${[...after].slice(0, AROUND).join('')}…` : after,
    }),
  );
  return { items, hasNamesake };
}
