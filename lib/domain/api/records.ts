import { z } from 'zod';
import { id, instant, line, named, nothing } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';

export const MAIL_STATES = ['queued', 'sent', 'failed', 'unsent'] as const;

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
  input: z.object({ state: z.enum(MAIL_STATES).optional(), search: line(200).optional(), ...pageInput }),
  output: paged(mail).extend({ hasMailServer: z.boolean(), notSent: z.int() }),
});

export const retryMailOp = operation({
  method: 'POST',
  path: '/api/mail/retries',
  summary: 'Queue again the last week’s mail that was not sent',
  access: 'admin',
  input: nothing,
  output: z.object({ queued: z.int() }),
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
});
export type AuditEvent = z.infer<typeof auditEvent>;

export const listAuditOp = operation({
  method: 'GET',
  path: '/api/audit',
  summary: 'Search the audit log by person, project, round or deed, newest first',
  access: 'admin',
  input: z.object({ search: line(200).optional(), roundId: id.optional(), ...pageInput }),
  output: paged(auditEvent),
});
