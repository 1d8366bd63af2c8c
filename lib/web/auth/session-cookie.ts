import { getToken } from 'next-auth/jwt';
import type { Actor } from '@/lib/domain/actor';
import { actorOfSession } from '@/lib/server/access/sessions';
import { publicUrl, requiredSetting } from '@/lib/server/settings';

export const isHttps = () => publicUrl().startsWith('https:');

export const cookieName = (name: string) => `${isHttps() ? '__Host-' : ''}${name}`;
export const sessionCookieName = () => cookieName('authjs.session-token');

/** The cookie is next-auth's encrypted token, and holds nothing but the secret of a session row. */
export async function actorOfCookies(headers: Headers): Promise<Actor | null> {
  const token = await getToken({
    req: { headers: { cookie: headers.get('cookie') ?? '' } },
    secret: requiredSetting('AUTH_SECRET'),
    cookieName: sessionCookieName(),
  });
  return typeof token?.session === 'string' ? actorOfSession(token.session) : null;
}
