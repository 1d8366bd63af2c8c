import { SYSTEM } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { db } from '../db';
import { closeRound } from './close-round';
import { openRound } from './open-round';
import { sendReminders } from './send-reminders';

/**
 * Does whatever is due. It reads the rounds and keeps no timers, so it catches up after any downtime,
 * and every worker may call it: each step checks again under the round's lock.
 */
export async function followSchedule(now = new Date()): Promise<void> {
  const isDue = (time: Date | null) => time !== null && time <= now;
  for (const round of await db().round.findMany({ where: { state: { in: ['draft', 'open'] } } })) {
    const due = { roundId: round.id, ifDue: true };
    try {
      if (round.state === 'draft') {
        if (isDue(round.opensAt) && !isDue(round.closesAt)) await openRound(SYSTEM, due, now);
      } else if (isDue(round.closesAt)) {
        await closeRound(SYSTEM, due, now);
      } else if (round.remindAt.some(isDue)) {
        await sendReminders(SYSTEM, due, now);
      }
    } catch (error) {
      // Another worker came first, or the draft is not fit to open, which its page tells the admin.
      if (!(error instanceof AppError)) throw error;
    }
  }
}
