import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { enqueue } from '../jobs/enqueue';
import { hasMailServer } from './queue-mail';

const WEEK_MS = 7 * 86_400_000;

export function retryMail(actor: Actor, _input: unknown, now = new Date()) {
  requireAccess(actor, 'admin');
  if (!hasMailServer()) throw new AppError('conflict', 'No mail server is set. Set SMTP_URL and restart.');
  return transaction(async (tx) => {
    const mails = await tx.mail.updateManyAndReturn({
      where: {
        state: { in: ['failed', 'unsent'] },
        createdAt: { gt: new Date(now.getTime() - WEEK_MS) },
        person: { active: true, email: { not: null } },
      },
      data: { state: 'queued', error: null },
      select: { id: true },
    });
    await enqueue(
      tx,
      'send-mail',
      mails.map((mail) => mail.id),
    );
    await recordAudit(tx, actor, 'mail.retried', { details: { count: mails.length } }, now);
    return { queued: mails.length };
  });
}
