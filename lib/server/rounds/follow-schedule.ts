import { SYSTEM } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { isDue } from '@/lib/domain/schedule';
import { db } from '../db';
import type { Round } from '../generated/client';
import { describeError, log } from '../log';
import { closeRound } from './close-round';
import { openRound } from './open-round';
import { sendReminders } from './send-reminders';

/**
 * Does whatever is due. It reads the rounds and keeps no timers, so it catches up after any downtime,
 * and every worker may call it: each step checks again under the round's lock.
 */
export async function followSchedule(now = new Date()): Promise<void> {
  const rounds = await db().round.findMany({ where: { state: { in: ['draft', 'open'] }, archivedAt: null } });
  for (const round of rounds) {
    await takeDueStep(round, now).catch((error: unknown) => {
      // Another worker came first, or the draft is not fit to open, which its page tells the admin.
      if (error instanceof AppError) return;
      log().error({ roundId: round.id, error: describeError(error) }, 'scheduled step failed');
    });
  }
}

async function takeDueStep({ id, state, opensAt, closesAt, remindAt }: Round, now: Date): Promise<void> {
  const due = { roundId: id, ifDue: true };
  if (state === 'draft') {
    if (isDue(opensAt, now) && !isDue(closesAt, now)) await openRound(SYSTEM, due, now);
  } else if (isDue(closesAt, now)) {
    await closeRound(SYSTEM, due, now);
  } else if (remindAt.some((time) => isDue(time, now))) {
    await sendReminders(SYSTEM, due, now);
  }
}
