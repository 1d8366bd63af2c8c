import type { Actor } from '@/lib/domain/actor';
import { mentionedIds, samePreferences } from '@/lib/domain/answer-contents';
import type { saveAnswerOp } from '@/lib/domain/api/answers';
import type { InputOf } from '@/lib/domain/api/operation';
import { checkAnswer, checkVetoLimit } from '@/lib/domain/check-answer';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { changedElsewhere, holdAnswer, requireOpen } from './hold-answer';

/** The form saves at every change, so the log gets one row for a sitting and not one for each tap. */
const SITTING_GAP_MS = 15 * 60_000;

export function saveAnswer(actor: Actor, input: InputOf<typeof saveAnswerOp>, now = new Date()) {
  const { roundId, agentId, version } = input;
  return transaction(async (tx) => {
    const held = await holdAnswer(tx, actor, input, mentionedIds(input.preferences));
    const sideOf = new Map(held.mentioned.map(([id, side]) => [id, side]));
    const withdrawn = held.mentioned.filter(([, , hasLeft]) => hasLeft).map(([id]) => id);
    const preferences = checkAnswer({ id: agentId, side: held.side }, input.preferences, sideOf);
    const receipt = (savedAt: Date) => ({ version: version + 1, savedAt: savedAt.toISOString(), withdrawn });

    // The repeat of a save whose reply was lost. It was stored, even if the round has closed since.
    const isRepeat = (stored: typeof held) =>
      stored.version === version + 1 && samePreferences(stored.preferences!, preferences);
    if (isRepeat(held)) return receipt(held.updatedAt!);

    requireOpen(held, now);
    if (held.version !== version) throw changedElsewhere();
    const vetoes = preferences.vetoes?.filter((veto) => ![veto].flat().some((id) => withdrawn.includes(id)));
    checkVetoLimit(vetoes ?? [], held.preferences?.vetoes ?? [], held.round.maxVetoes);

    const written = await tx.$executeRaw`
      INSERT INTO "Answer" AS w ("roundId", "agentId", preferences, "updatedAt")
      VALUES (${roundId}, ${agentId}, ${JSON.stringify(preferences)}::jsonb, ${now})
      ON CONFLICT ("roundId", "agentId") DO UPDATE SET preferences = excluded.preferences,
        "updatedAt" = excluded."updatedAt", version = w.version + 1, source = 'own', "confirmedAt" = NULL
      WHERE w.version = ${version}`;
    if (written === 0) {
      const winner = await holdAnswer(tx, actor, input, []);
      if (isRepeat(winner)) return receipt(winner.updatedAt!);
      throw changedElsewhere();
    }

    const isSameSitting =
      held.source === 'own' &&
      !held.confirmedAt &&
      now.getTime() - held.updatedAt!.getTime() < SITTING_GAP_MS;
    if (!isSameSitting) await recordAudit(tx, actor, 'answer.saved', { roundId, subjectId: agentId }, now);
    return receipt(now);
  });
}
