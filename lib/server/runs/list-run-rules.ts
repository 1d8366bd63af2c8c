import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { listRunRulesOp } from '@/lib/domain/api/run-reviews';
import { coverageOf } from '@/lib/domain/rules/coverage';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { standingsOf } from '@/lib/domain/runs/standings';
import { unmetBy } from '@/lib/domain/runs/summarise-run';
import { SIDES } from '@/lib/domain/side-names';
import { db } from '../db';
import { inOwnWords } from './own-words';
import { finishedRun } from './read-run';
import { briefOf } from './run-market';

export async function listRunRules(actor: Actor, input: InputOf<typeof listRunRulesOp>) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), input.runId);
  const { clauses } = briefOf(run);
  const unmet = unmetBy(run.result, clauses, run.summary.figures.valid);
  const page = slicePage([...unmet.keys(), ...clauses.filter((clause) => !unmet.has(clause))], input);

  // The run's own lists must stay whole to be checked, but no page may show what an erased person was tagged.
  const erased = await db().person.findMany({ where: { erasedAt: { not: null } }, select: { id: true } });
  const standings = standingsOf(run.result);
  for (const { id } of erased) standings.delete(id);
  const [engineers, managers, projects] = SIDES.map((side) =>
    [...standings].filter(([, standing]) => standing.side === side).map(([id]) => id),
  );
  const cast = { engineers, managers, projects, groups: run.result.groups, clauses };
  const items = await inOwnWords(db(), run.roundId, (words) =>
    page.items.map((clause) => ({
      sentence: sentenceOf(clause.terms, words),
      covers: coverageOf(clause, cast, words),
      unmetOn: (unmet.get(clause) ?? []).map((id) => ({ id, name: words.nameOf(id) })),
    })),
  );
  return { ...page, items };
}
