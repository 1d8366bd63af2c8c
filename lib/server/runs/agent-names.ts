import { inPlainWords } from '@/lib/domain/runs/plain-words';
import type { Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';

/** Today's names, from the roster: an amendment's joiners are in a run before they are in its round. */
export async function agentNames(tx: Transaction, ids: Iterable<string>) {
  const wanted = [...ids];
  const rows = await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, name FROM "Person" WHERE id = ANY(${wanted}::text[])
    UNION ALL SELECT id, name FROM "Project" WHERE id = ANY(${wanted}::text[])`;
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return { names, named: (id: string) => ({ id, name: names.get(id) ?? id }) };
}

/** The checker's messages, fit to show. */
export async function plainMessages(tx: Transaction, messages: string[]): Promise<string[]> {
  if (messages.length === 0) return [];
  const { names } = await agentNames(tx, new Set(messages.join(' ').match(/\w+_\w+/g)));
  const { sideNames } = await readOrganisation(tx);
  return messages.map((message) => inPlainWords(message, names, sideNames));
}
