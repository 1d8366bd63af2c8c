import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { askWhyNotOp } from '@/lib/domain/api/run-reviews';
import { AppError } from '@/lib/domain/app-error';
import { pinsKeptBy } from '@/lib/domain/runs/amendment-rules';
import { obstaclesTo, pinsForcing, requireOpenQuestion } from '@/lib/domain/runs/why-not';
import { recordAudit } from '../audit/record-audit';
import { db, transaction } from '../db';
import { lockRound } from '../rounds/lock-round';
import { explainSince } from '../rules/explain-obstacles';
import { addRun } from './add-run';
import { finishedRun } from './read-run';
import { marketOfRun, rulingOf } from './run-market';

/** Asked under the run's own seal, settings and rules, so it can be answered long after publishing. */
export async function askWhyNot(actor: Actor, input: InputOf<typeof askWhyNotOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { runId, keepOtherTeams, ...question } = input;
  const run = await finishedRun(db(), runId);
  if (run.kind === 'question' || !run.summary.figures.valid) {
    throw new AppError('conflict', 'Ask this about an ordinary run that has teams.');
  }
  const { roundId, sealId, effort, timeLimitSeconds, result } = run;
  const ruling = rulingOf(run);
  const market = await marketOfRun(db(), run);
  // The pins with which an amendment holds everyone in place are no reason why not.
  if (run.amendmentId)
    market.pins = pinsKeptBy(
      result.teams,
      ruling.brief.clauses.flatMap(({ pins }) => pins),
    );
  requireOpenQuestion(market, result.teams, question);
  const scene = { roundId, market, clauses: ruling.brief.clauses };
  const obstacles = await explainSince(db(), scene, obstaclesTo(market, question));
  const forced = {
    ...{ roundId, sealId, effort, timeLimitSeconds, ...ruling },
    rules: { ...ruling.rules, pins: pinsForcing(market, question, keepOtherTeams ? result.teams : []) },
    origin: {
      baseId: runId,
      askedPersonId: question.personId,
      askedProjectId: question.projectId,
      askedPartnerId: question.partnerId,
    },
  };
  return transaction(async (tx) => {
    await lockRound(tx, roundId);
    const id = obstacles.length > 0 ? null : await addRun(tx, { ...forced, kind: 'question' }, now);
    const details = { runId, projectId: question.projectId, partnerId: question.partnerId ?? null };
    await recordAudit(
      tx,
      actor,
      'run.question-asked',
      { roundId, subjectId: question.personId, details },
      now,
    );
    return { id, obstacles };
  });
}
