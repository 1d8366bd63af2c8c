import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { previewResultOp } from '@/lib/domain/api/publications';
import { buildResultView } from '@/lib/domain/result-view';
import { membersOf, teamsByMember } from '@/lib/domain/runs/standings';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { sealedMarket } from '../rounds/seal-round';
import { agentNames } from '../runs/agent-names';
import { finishedRun } from '../runs/read-run';

export async function previewResult(
  actor: Actor,
  { runId, agentId }: InputOf<typeof previewResultOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { roundId, sealId, result } = await finishedRun(db(), runId);
  const teams = teamsByMember(result.teams).get(agentId);
  const { names } = await agentNames(db(), teams?.flatMap(membersOf) ?? [agentId]);
  const view = buildResultView(await sealedMarket(db(), sealId), result, names, agentId);
  await recordAudit(db(), actor, 'run.previewed', { roundId, subjectId: agentId, details: { runId } }, now);
  return view;
}
