import { labelOf } from '@/lib/domain/namesakes';
import type { CompiledClause } from '@/lib/domain/rules/compile-rules';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import type { Finding } from '@/lib/matching/check/findings';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Transaction } from '../db';
import { distinctNames } from '../namesakes';
import { readOrganisation } from '../organisation/read-organisation';

/** Today's names. Only someone with a namesake in the round needs more than their name. */
async function namesIn(tx: Transaction, roundId: string, ids: Set<string>) {
  const named = await distinctNames(tx, ids);
  const name = {
    in: [...ids].map(named).flatMap((row) => (row.detail ? row.name : [])),
    mode: 'insensitive' as const,
  };
  const select = { name: true };
  const bearers =
    name.in.length === 0
      ? []
      : await tx.participant.findMany({
          where: { roundId, OR: [{ projectId: null, person: { name } }, { project: { name } }] },
          select: { person: { select }, project: { select } },
        });
  const names = bearers.map(({ person, project }) => (project ?? person)!.name.toLowerCase());
  const isShared = (name: string) => names.indexOf(name) !== names.lastIndexOf(name);
  return (id: string) => (isShared(named(id).name.toLowerCase()) ? labelOf(named(id)) : named(id).name);
}

/** Calls `write` once to learn whose names it asks for, and again with those names. */
export async function inOwnWords<Text>(
  tx: Transaction,
  roundId: string,
  write: (vocabulary: Vocabulary) => Text,
): Promise<Text> {
  const { sideNames: sides } = await readOrganisation(tx);
  const asked = new Set<string>();
  const nameless = write({ sides, nameOf: (id) => (asked.add(id), id) });
  return asked.size === 0 ? nameless : write({ sides, nameOf: await namesIn(tx, roundId, asked) });
}

export async function describeFindings(
  tx: Transaction,
  roundId: string,
  findings: Finding[],
  clauses: CompiledClause[],
) {
  if (findings.length === 0) return [];
  return inOwnWords(tx, roundId, (words) =>
    findings.map((finding) => describeFinding(finding, words, clauses)),
  );
}
