import { getToken } from 'next-auth/jwt';
import type { Actor } from '@/lib/domain/actor';
import { hashSecret } from '@/lib/server/access/secrets';
import { actorOfSession } from '@/lib/server/access/sessions';
import { memoryCache } from '@/lib/server/memory-cache';
import { publicUrl, requiredSetting } from '@/lib/server/settings';

export const isHttps = () => publicUrl().startsWith('https:');

export const cookieName = (name: string) => `${isHttps() ? '__Host-' : ''}${name}`;
export const sessionCookieName = () => cookieName('authjs.session-token');

/** The cookie is next-auth's encrypted token, and holds nothing but the secret of a session row. */
async function sessionIn(cookie: string): Promise<string | null> {
  const token = await getToken({
    req: { headers: { cookie } },
    secret: requiredSetting('AUTH_SECRET'),
    cookieName: sessionCookieName(),
  });
  return typeof token?.session === 'string' ? token.session : null;
}

// Only the decryption is remembered. Whether the session is live is read on every request.
const decrypted = memoryCache<string | null>(2000, () => 10 * 60_000);

export async function actorOfCookies(headers: Headers): Promise<Actor | null> {
  const cookie = headers.get('cookie') ?? '';
  const session = await decrypted(hashSecret(cookie), () => sessionIn(cookie));
  return session === null ? null : actorOfSession(session);
}
