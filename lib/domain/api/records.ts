import { z } from 'zod';
import { AUDIT_ACTIONS, type AuditAction } from '../audit-actions';
import { id, instant, line, named, nothing } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { sortInput } from './sorting';

/** `dropped` was no longer true by its turn, or another mail had said the same. */
export const MAIL_STATES = ['queued', 'sent', 'failed', 'unsent', 'dropped'] as const;

const mail = z.object({
  id,
  to: z.object({ name: z.string(), email: z.string().nullable() }),
  kind: z.string(),
  subject: z.string(),
  body: z.string(),
  /** Null for a one-time link, which is never stored. */
  link: z.string().nullable(),
  state: z.enum(MAIL_STATES),
  error: z.string().nullable(),
  createdAt: instant,
});
export type Mail = z.infer<typeof mail>;

export const listMailOp = operation({
  method: 'GET',
  path: '/api/mail',
  summary: 'List mail, sent or not, newest first',
  access: 'admin',
  input: z.object({
    state: z.enum(MAIL_STATES).optional(),
    search: line(200).optional(),
    sort: sortInput(['at', 'to', 'subject', 'state'], '-at'),
    ...pageInput,
  }),
  output: paged(mail).extend({ hasMailServer: z.boolean(), notSent: z.int() }),
});

export const retryMailOp = operation({
  method: 'POST',
  path: '/api/mail/retries',
  summary: 'Queue again the last week’s mail that was not sent, and try a paused queue now',
  access: 'admin',
  input: nothing,
  output: z.object({ queued: z.int() }),
});

/** All but the last two concern the server or the account, and so pause the queue. */
const mailProblem = z.object({
  cause: z.enum(['login', 'quota', 'sender', 'server', 'refused', 'deferred']),
  /** The mail server's own words. */
  reply: z.string(),
});
export type MailProblem = z.infer<typeof mailProblem>;

const mailStatus = z.object({
  /** Null with no mail server. */
  host: z.string().nullable(),
  sender: z.string(),
  isSenderSet: z.boolean(),
  /** Null for no limit. */
  perMinute: z.int().nullable(),
  waiting: z.int(),
  /** `resumesAt` is null while the next try is under way. */
  pause: mailProblem.extend({ resumesAt: instant.nullable() }).nullable(),
});
export type MailStatus = z.infer<typeof mailStatus>;

export const getMailStatusOp = operation({
  method: 'GET',
  path: '/api/mail/status',
  summary: 'How mail is set up, how much is waiting, and why if sending is paused',
  access: 'admin',
  input: nothing,
  output: mailStatus,
});

export const resumeMailOp = operation({
  method: 'DELETE',
  path: '/api/mail/pause',
  summary: 'Try a paused queue now',
  access: 'admin',
  input: nothing,
  output: nothing,
});

export const sendTestMailOp = operation({
  method: 'POST',
  path: '/api/mail/tests',
  summary: 'Send the caller a mail now, and say what the mail server answered. Audited',
  access: 'admin',
  input: nothing,
  output: z.object({ to: z.string(), problem: mailProblem.nullable() }),
});

const auditEvent = z.object({
  id: z.int(),
  at: instant,
  /** Null for the schedule and the command line. */
  actor: named.nullable(),
  action: z.string(),
  description: z.string(),
  subject: named.nullable(),
  round: named.nullable(),
  details: z.record(z.string(), z.unknown()),
  /** Today's name for each id in `details`. Absent for none. */
  names: z.record(id, z.string()).optional(),
});
export type AuditEvent = z.infer<typeof auditEvent>;

/** An entry's details as people read them: with names for ids. */
export function namedDetails({ details, names = {} }: Pick<AuditEvent, 'details' | 'names'>) {
  const named = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(named)
      : typeof value === 'string' && Object.hasOwn(names, value)
        ? names[value]
        : value;
  return Object.fromEntries(Object.entries(details).map(([key, value]) => [key, named(value)]));
}

export const listAuditOp = operation({
  method: 'GET',
  path: '/api/audit',
  summary: 'Search the audit log by person, project, round or deed, newest first',
  access: 'admin',
  input: z.object({
    search: line(200).optional(),
    roundId: id.optional(),
    action: z.enum(Object.keys(AUDIT_ACTIONS) as AuditAction[]).optional(),
    sort: sortInput(['at', 'actor', 'action', 'round'], '-at'),
    ...pageInput,
  }),
  output: paged(auditEvent),
});
