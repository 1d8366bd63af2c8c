import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { db } from '../db';
import { hasMailServer } from '../mail/mail-transport';
import { finishedRun } from '../runs/read-run';
import { peopleBehind, planPublication } from './plan-publication';

export async function checkPublication(actor: Actor, { runId }: { runId: string }) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), runId);
  const round = await db().round.findUniqueOrThrow({ where: { id: run.roundId } });
  const mailed = hasMailServer();
  try {
    const { amendment, standings, affected, toAcknowledge } = await planPublication(db(), round, run);
    const told = await peopleBehind(db(), round.id, [...affected, ...(amendment?.leaverIds ?? [])]);
    const inactive = { where: { active: false }, select: { id: true, name: true } };
    const gone = [...(await db().person.findMany(inactive)), ...(await db().project.findMany(inactive))];
    const departed = gone.filter(({ id }) => standings.get(id)?.teams.length);
    return { refusal: null, toAcknowledge, recipients: told.length, mailed, departed };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return { refusal: error.message, toAcknowledge: null, recipients: 0, mailed, departed: [] };
  }
}
