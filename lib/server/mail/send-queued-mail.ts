import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../database/pool';
import { db } from '../db';
import type { Prisma } from '../generated/client';
import { requiredSetting } from '../settings';
import { hasMailServer, mailsPerMinute, openMailTransport } from './mail-transport';
import { readQueue } from './queue-state';
import { sendMail } from './send-mail';

// A little over a minute, since a server counts mails as they arrive and some take longer than others.
const RATE_WINDOW_MS = 61_000;

/**
 * Sends what is due, until none is left, the queue pauses or `stop` aborts. Every worker may call it.
 * One at a time does the sending, so the server sees one connection and one rate.
 */
export async function sendQueuedMail(stop: AbortSignal): Promise<void> {
  if (!(await isAnyQueued()) || !(await nextMail())) return;
  if (!hasMailServer()) {
    const data = { state: 'unsent', error: 'The worker has no mail server set.' } as const;
    await db().mail.updateMany({ where: { state: 'queued' }, data });
    return;
  }
  // The lock ends with this connection, so a killed worker hands over at once.
  await withConnection(requiredSetting('DATABASE_URL'), async (client) => {
    const lock = await client.query(`SELECT WHERE pg_try_advisory_lock(hashtextextended('mail sender', 0))`);
    if (lock.rowCount === 0) return;
    const transport = await openMailTransport();
    try {
      for (let next = await nextMail(); next; next = await nextMail()) {
        const wait = await untilNextTurn();
        await sleep(wait, undefined, { signal: stop }).catch(() => undefined);
        if (stop.aborted) return;
        // Fails if the lock has gone with a restart of Postgres.
        await client.query('SELECT');
        // During a wait, a mail can be withdrawn or overtaken.
        const mail = wait > 0 ? await nextMail() : next;
        if (mail) await sendMail(transport, mail);
      }
    } finally {
      transport.close();
    }
  });
}

/** The one query that an idle worker needs. */
const isAnyQueued = async () =>
  (await db().mail.findFirst({ where: { state: 'queued' }, select: { id: true } })) !== null;

async function nextMail(now = new Date()) {
  const resumesAt = (await readQueue())?.resumesAt;
  if (resumesAt && resumesAt > now) return null;
  const first = (only: Prisma.MailWhereInput, orderBy: Prisma.MailOrderByWithRelationInput) =>
    db().mail.findFirst({ where: { state: 'queued', ...only }, orderBy, include: { person: true } });
  // Someone is waiting for a reset, so it goes ahead of a company's worth of notices.
  return (
    (await first({ retryAt: null, kind: 'reset' }, { createdAt: 'asc' })) ??
    (await first({ retryAt: null }, { createdAt: 'asc' })) ??
    first({ retryAt: { lte: now } }, { retryAt: 'asc' })
  );
}

async function untilNextTurn(): Promise<number> {
  const rate = mailsPerMinute();
  const last = rate && (await readQueue())?.lastTriedAt;
  if (!last) return 0;
  const gap = RATE_WINDOW_MS / rate;
  return Math.max(0, Math.min(gap, last.getTime() + gap - Date.now()));
}
