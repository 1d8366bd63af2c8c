import NextAuth, { type Profile } from 'next-auth';
import { resolveIdentity } from '@/lib/server/access/resolve-identity';
import { actorOfSession, endSession, startSession } from '@/lib/server/access/sessions';
import { log } from '@/lib/server/log';
import { requiredSetting, serverSettings } from '@/lib/server/settings';
import { providers } from './providers';
import { sessionCookieName } from './session-cookie';

const personOf = (profile: Profile | undefined) =>
  typeof profile?.iss === 'string' && profile.sub
    ? resolveIdentity({
        issuer: profile.iss,
        subject: profile.sub,
        email: profile.email,
        // Some providers send the claim as a string.
        emailVerified: String(profile.email_verified) === 'true',
      })
    : null;

export const { handlers } = NextAuth(() => ({
  secret: requiredSetting('AUTH_SECRET'),
  trustHost: true,
  providers: providers(),
  session: { strategy: 'jwt', maxAge: serverSettings().TERCET_SESSION_MAX_HOURS * 3600 },
  cookies: { sessionToken: { name: sessionCookieName() } },
  pages: { signIn: '/sign-in', error: '/sign-in', signOut: '/account' },
  // Its own logger prints causes, which can hold a provider's tokens.
  logger: {
    error: (error) => log().warn({ reason: 'type' in error ? error.type : error.name }, 'sign-in refused'),
  },
  callbacks: {
    signIn: async ({ account, profile }) => account?.type !== 'oidc' || (await personOf(profile)) !== null,
    async jwt({ token, user, account, profile }) {
      if (!account)
        return typeof token.session === 'string' && (await actorOfSession(token.session)) ? token : null;
      const personId = account.type === 'oidc' ? await personOf(profile) : user.id;
      return personId ? { sub: personId, session: await startSession(personId, account.provider) } : null;
    },
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  events: {
    async signOut(message) {
      if ('token' in message && typeof message.token?.session === 'string')
        await endSession(message.token.session);
    },
  },
}));
