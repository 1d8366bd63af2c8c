import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { previewResultOp } from '@/lib/domain/api/publications';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { todaysCards, publishedCards } from '../results/cards';
import { describeResult } from '../results/describe-result';
import { notesOnceOut } from '../results/held-notes';
import { readOutcome } from '../results/read-outcome';
import { currentAs } from '../runs/read-run';

export async function previewResult(
  actor: Actor,
  { runId, agentId }: InputOf<typeof previewResultOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { roundId } = await readOutcome(runId);
  const published = await currentAs(db(), runId);
  const view = await describeResult(runId, agentId, (ids) =>
    published ? publishedCards(db(), published.id, ids) : todaysCards(db(), roundId, ids),
  );
  const note = (await notesOnceOut(db(), roundId, runId)).get(agentId)?.note;
  await recordAudit(db(), actor, 'run.previewed', { roundId, subjectId: agentId, details: { runId } }, now);
  return { ...view, privateNote: note };
}
