import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { saveEditedRunOp } from '@/lib/domain/api/runs';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { termsOfEdit, type Editable } from '@/lib/domain/runs/check-edit';
import { isStableStatus } from '@/lib/matching/market/result';
import { sidesById } from '@/lib/matching/market/sides';
import type { Team } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, transaction } from '../db';
import { runTask } from '../heavy-work/run-task';
import { amendmentToCorrect } from '../publications/amend-publication';
import { lockRound } from '../rounds/lock-round';
import { sealedMarket } from '../rounds/seal-round';
import { auditContradictions } from '../rules/contradictions';
import { readRuling } from '../rules/read-ruling';
import { addRun, originOf, type Origin } from './add-run';
import { agentProfiles } from './agent-profiles';
import { auditView } from './audit-run';
import { liveSealIds } from './live-seals';
import { describeFindings } from './own-words';
import { finishedRun, type FinishedRun } from './read-run';
import { namedSides, rulingOf } from './run-market';

async function readEditable(runId: string): Promise<{ run: FinishedRun; editable: Editable }> {
  const run = await finishedRun(db(), runId);
  if (run.kind === 'question') throw new AppError('conflict', 'The answer to a question cannot be edited.');
  const sealed = await sealedMarket(db(), run.sealId);
  const round = await db().round.findUniqueOrThrow({ where: { id: run.roundId } });
  const own = rulingOf(run);
  const ruling = await readRuling(db(), run.roundId, sealed, own.settings, own.aims);
  return { run, editable: { sealed, base: run.result, ruling, corrects: round.state === 'published' } };
}

export async function getRunBoard(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const { run, editable } = await readEditable(runId);
  await auditView(actor, 'run.board-viewed', run, now);
  const { market, holds } = termsOfEdit(editable);
  return {
    teams: run.result.teams,
    holds: holds.length > 0 ? holds : undefined,
    profiles: await agentProfiles(db(), sidesById(market).keys()),
    clauses: editable.ruling.brief.clauses,
    market: { ...market, ...(await namedSides(db(), market)) },
  };
}

export function saveEditedRun(
  actor: Actor,
  { runId, teams }: InputOf<typeof saveEditedRunOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return saveTeams(actor, teams, { baseId: runId }, now);
}

async function readAnswer(runId: string) {
  const answer = await finishedRun(db(), runId);
  if (answer.kind !== 'question' || !answer.summary.figures.valid) {
    throw new AppError('conflict', 'Only the answer to a question that found teams can be adopted.');
  }
  return { teams: answer.result.teams, origin: { ...originOf(answer), baseId: answer.baseId! } };
}

/** The answer's teams are judged afresh, without the pins that forced them. */
export async function adoptAnswer(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const { teams, origin } = await readAnswer(runId);
  return saveTeams(actor, teams, origin, now);
}

export async function checkAdoption(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const { teams, origin } = await readAnswer(runId);
  const { refusal = null, checked } = await judgeTeams(actor, origin.baseId, teams, now);
  return { refusal, isStable: checked !== undefined && isStableStatus(checked.status) };
}

async function judgeTeams(actor: Actor, baseId: string, teams: Team[], now: Date) {
  const { run, editable } = await readEditable(baseId);
  const { faults, rules, checked } = await runTask('checkEdit', { ...editable, teams });
  if (!faults) return { run, editable, rules, checked };
  await auditContradictions(actor, run.roundId, now);
  const broken = await describeFindings(db(), run.roundId, faults.slice(0, 3), editable.ruling.brief.clauses);
  return { refusal: `These teams break a rule. ${broken.join(' ')}` };
}

async function saveTeams(
  actor: Actor,
  teams: Team[],
  origin: Partial<Origin> & { baseId: string },
  now: Date,
) {
  const { refusal, run, editable, rules, checked } = await judgeTeams(actor, origin.baseId, teams, now);
  if (refusal !== undefined) throw new AppError('invalid', refusal);
  const { corrects, ruling } = editable;
  const { roundId, effort } = run;

  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    requireState(round, [corrects ? 'published' : 'closed'], 'edit its teams');
    if (!(await liveSealIds(tx, round)).includes(run.sealId)) {
      throw new AppError('conflict', 'This run is outdated, so an edit of it could not be published.');
    }
    const { sealId, amendmentId } = corrects
      ? await amendmentToCorrect(tx, actor, run, now)
      : { sealId: run.sealId, amendmentId: null };
    const edited = { roundId, sealId, effort, ...ruling, rules, origin: { ...origin, amendmentId }, checked };
    const id = await addRun(tx, { ...edited, kind: 'edited' }, now);
    await recordAudit(tx, actor, 'run.edited', { roundId, details: { runId: id, from: run.id } }, now);
    return { id };
  });
}
