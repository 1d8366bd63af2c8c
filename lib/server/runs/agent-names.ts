import type { CompiledClause } from '@/lib/domain/rules/compile-rules';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import type { Finding } from '@/lib/matching/check/findings';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';

/**
 * Today's names, from the roster: an amendment's joiners are in a run before they are in its round.
 * A whole market's ids go as one array, where Prisma would send a parameter for each.
 */
export async function agentNames(tx: Transaction, ids: Iterable<string>) {
  const wanted = [...ids];
  const rows =
    wanted.length === 0
      ? []
      : await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, name FROM "Person" WHERE id = ANY(${wanted}::text[])
    UNION ALL SELECT id, name FROM "Project" WHERE id = ANY(${wanted}::text[])`;
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return { names, named: (id: string) => ({ id, name: names.get(id) ?? id }) };
}

/** Calls `write` once to learn whose names it asks for, and again with those names. */
export async function inOwnWords<Text>(
  tx: Transaction,
  write: (vocabulary: Vocabulary) => Text,
): Promise<Text> {
  const { sideNames: sides } = await readOrganisation(tx);
  const asked = new Set<string>();
  write({ sides, nameOf: (id) => (asked.add(id), id) });
  const { named } = await agentNames(tx, asked);
  return write({ sides, nameOf: (id) => named(id).name });
}

export async function describeFindings(tx: Transaction, findings: Finding[], clauses: CompiledClause[]) {
  if (findings.length === 0) return [];
  return inOwnWords(tx, (vocabulary) =>
    findings.map((finding) => describeFinding(finding, vocabulary, clauses)),
  );
}
