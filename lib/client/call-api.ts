import {
  errorReply,
  requestFor,
  type Operation,
  type OutputOf,
  type RequestOf,
} from '@/lib/domain/api/operation';
import { AppError } from '@/lib/domain/app-error';

/** Rejects with an `AppError`; one of code `unavailable` when the server could not be reached. */
export async function callApi<Op extends Operation>(
  op: Op,
  input: RequestOf<Op>,
  init?: Pick<RequestInit, 'signal' | 'keepalive'>,
): Promise<OutputOf<Op>> {
  const { url, body } = requestFor(op, input);
  const headers = body ? { 'content-type': 'application/json' } : undefined;
  const response = await fetch(url, { ...init, method: op.method, body, headers }).catch(() => null);
  const reply: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && reply !== undefined) return reply as OutputOf<Op>;
  const refusal = errorReply.safeParse(reply).data?.error;
  if (refusal) throw new AppError(refusal.code, refusal.message, refusal.fields);
  throw new AppError('unavailable', 'Tercet could not be reached. Check your connection and try again.');
}
