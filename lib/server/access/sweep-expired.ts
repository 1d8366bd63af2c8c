import { db } from '../db';
import { sessionLimits } from './sessions';

/** Housekeeping only: each of these rows is already refused once it has expired. */
export async function sweepExpired(now = new Date()): Promise<void> {
  await db().session.deleteMany({ where: { createdAt: { lt: sessionLimits(now).madeSince } } });
  await db().linkToken.deleteMany({ where: { expiresAt: { lt: now } } });
  await db().throttle.deleteMany({ where: { resetsAt: { lt: now } } });
}
