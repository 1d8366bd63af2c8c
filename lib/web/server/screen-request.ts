import type { IncomingMessage } from 'node:http';
import { AppError } from '@/lib/domain/app-error';
import { serverSettings } from '@/lib/server/settings';

const MAX_SIGN_IN_BYTES = 16_384;
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

/** What is refused before Next sees it. The API's own operations limit their bodies as they read them. */
export function screenRequest(
  { method, headers }: IncomingMessage,
  path: string,
  dev: boolean,
): AppError | null {
  // A foreign site could otherwise point its own name at 127.0.0.1 and walk in.
  if (serverSettings().TERCET_DEMO && !LOOPBACK_HOST.test(headers.host ?? '')) {
    return new AppError('forbidden', 'The demo answers only at localhost.');
  }
  if (!isDecodable(path)) return new AppError('invalid', 'The address has a broken % escape.');
  if (method === 'GET' || method === 'HEAD') return null;
  if (!path.startsWith('/api/') && !dev) return new AppError('method-not-allowed', 'Pages can only be read.');
  const isOversized = headers['transfer-encoding'] || Number(headers['content-length']) > MAX_SIGN_IN_BYTES;
  if (path.startsWith('/api/auth/') && isOversized)
    return new AppError('too-large', 'The request is too large.');
  return null;
}
