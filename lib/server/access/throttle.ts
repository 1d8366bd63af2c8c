import { AppError } from '@/lib/domain/app-error';
import { db } from '../db';
import { keyedHash } from './secrets';

const WINDOW_MINUTES = 15;

/** Counts an attempt before it is judged, so that guesses sent at once cannot slip under the limit. */
export async function isWithinLimit(key: string, limit: number, now: Date): Promise<boolean> {
  const resetsAt = new Date(now.getTime() + WINDOW_MINUTES * 60_000);
  const [{ attempts }] = await db().$queryRaw<{ attempts: number }[]>`
    INSERT INTO "Throttle" AS t VALUES (${keyedHash(`throttle ${key}`)}, 1, ${resetsAt})
    ON CONFLICT (key) DO UPDATE SET
      attempts = CASE WHEN t."resetsAt" <= ${now} THEN 1 ELSE t.attempts + 1 END,
      "resetsAt" = CASE WHEN t."resetsAt" <= ${now} THEN excluded."resetsAt" ELSE t."resetsAt" END
    RETURNING attempts`;
  return attempts <= limit;
}

export async function throttle(key: string, limit: number, now: Date): Promise<void> {
  if (await isWithinLimit(key, limit, now)) return;
  throw new AppError('throttled', `Too many attempts. Try again in ${WINDOW_MINUTES} minutes.`);
}

/** Takes back an attempt that succeeded, so that an office behind one address is not held up. */
export async function refundAttempt(key: string): Promise<void> {
  await db().throttle.updateMany({
    where: { key: keyedHash(`throttle ${key}`), attempts: { gt: 0 } },
    data: { attempts: { decrement: 1 } },
  });
}
