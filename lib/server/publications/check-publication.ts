import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { db } from '../db';
import { hasMailServer } from '../mail/mail-transport';
import { noteToStore } from '../results/publication-note';
import { countLockedOut } from '../rounds/locked-out';
import { inOwnWords } from '../runs/own-words';
import { finishedRun } from '../runs/read-run';
import { planPublication } from './plan-publication';

export async function checkPublication(actor: Actor, { runId }: { runId: string }) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), runId);
  const round = await db().round.findUniqueOrThrow({ where: { id: run.roundId } });
  const mailed = hasMailServer();
  try {
    const { amendment, standings, told, toAcknowledge, ...plan } = await planPublication(db(), round, run);
    const newlyUnmet =
      plan.newlyUnmet.length > 0
        ? await inOwnWords(db(), round.id, (words) =>
            plan.newlyUnmet.map((terms) => sentenceOf(terms, words)),
          )
        : undefined;
    const recipients = Object.values(told).flat().length;
    const inactive = { where: { active: false }, select: { id: true, name: true } };
    const gone = [...(await db().person.findMany(inactive)), ...(await db().project.findMany(inactive))];
    const departed = gone.filter(({ id }) => standings.get(id)?.teams.length);
    const note = await noteToStore(db(), round.id, amendment ? {} : { contactId: actor.id });
    const lockedOut = (await countLockedOut(db(), round.id)) || undefined;
    const laterRun = amendment?.runs.find(({ id, number }) => id === amendment.runId && number > run.number);
    return {
      refusal: null,
      laterRun: laterRun && { id: laterRun.id, number: laterRun.number },
      lockedOut,
      toAcknowledge,
      newlyUnmet,
      recipients,
      mailed,
      departed,
      note,
    };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return { refusal: error.message, toAcknowledge: null, recipients: 0, mailed, departed: [] };
  }
}
