import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { saveEditedRunOp } from '@/lib/domain/api/runs';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { correctionRules } from '@/lib/domain/runs/amendment-rules';
import { editedResult } from '@/lib/domain/runs/edited-result';
import { summariseRun } from '@/lib/domain/runs/summarise-run';
import { judgeMatching } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import type { Team } from '@/lib/matching/market/types';
import { recordAudit } from '../audit/record-audit';
import { db, transaction } from '../db';
import { amendmentToCorrect } from '../publications/amend-publication';
import { lockRound } from '../rounds/lock-round';
import { sealedMarket } from '../rounds/seal-round';
import { auditContradictions } from '../rules/contradictions';
import { readRuling } from '../rules/read-ruling';
import { addRun, originOf, type Origin } from './add-run';
import { describeFindings } from './own-words';
import { auditView } from './audit-run';
import { liveSealIds } from './live-seals';
import { finishedRun } from './read-run';
import { namedSides, rulingOf } from './run-market';

/** An edit is judged under today's rules. A correction of published teams is asked no more than they give. */
async function editable(runId: string) {
  const run = await finishedRun(db(), runId);
  if (run.kind === 'question') throw new AppError('conflict', 'The answer to a question cannot be edited.');
  const sealed = await sealedMarket(db(), run.sealId);
  const round = await db().round.findUniqueOrThrow({ where: { id: run.roundId } });
  const corrects = round.state === 'published';
  const own = rulingOf(run);
  const ruling = await readRuling(db(), run.roundId, sealed, own.settings, own.aims);
  if (corrects) ruling.rules = correctionRules(sealed, ruling, run.result.teams);
  return { run, corrects, ruling, market: { ...sealed, settings: ruling.settings, ...ruling.rules } };
}

export async function getRunBoard(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const { run, market, ruling } = await editable(runId);
  await auditView(actor, 'run.board-viewed', run, now);
  const named = { ...market, ...(await namedSides(db(), market)) };
  return { teams: run.result.teams, clauses: ruling.brief.clauses, market: named };
}

export function saveEditedRun(
  actor: Actor,
  { runId, teams }: InputOf<typeof saveEditedRunOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return saveTeams(actor, teams, { baseId: runId }, now);
}

/** The answer's teams are judged afresh, without the pins that forced them. */
export async function adoptAnswer(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const answer = await finishedRun(db(), runId);
  if (answer.kind !== 'question' || !answer.summary.figures.valid) {
    throw new AppError('conflict', 'Only the answer to a question that found teams can be adopted.');
  }
  return saveTeams(actor, answer.result.teams, { ...originOf(answer), baseId: answer.baseId! }, now);
}

async function saveTeams(
  actor: Actor,
  teams: Team[],
  origin: Partial<Origin> & { baseId: string },
  now: Date,
) {
  const { run, corrects, ruling, market } = await editable(origin.baseId);
  const judge = new Judge(market);
  const report = judgeMatching(judge, teams);
  if (!report.valid) {
    await auditContradictions(actor, run.roundId, now);
    const broken = await describeFindings(db(), run.roundId, report.faults.slice(0, 3), ruling.brief.clauses);
    throw new AppError('invalid', `These teams break a rule. ${broken.join(' ')}`);
  }
  const result = editedResult(judge, teams, report, run.result);
  const checked = { ...result, summary: summariseRun(judge, result, report) };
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
    const edited = { roundId, sealId, effort, ...ruling, origin: { ...origin, amendmentId }, checked };
    const id = await addRun(tx, { ...edited, kind: 'edited' }, now);
    await recordAudit(tx, actor, 'run.edited', { roundId, details: { runId: id, from: run.id } }, now);
    return { id };
  });
}
