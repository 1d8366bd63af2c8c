import { createTransport } from 'nodemailer';
import * as oauth from 'oauth4webapi';
import type { Download } from '@/lib/domain/api/operation';
import { AppError } from '@/lib/domain/app-error';
import { readOrganisation } from '../organisation/read-organisation';
import { publicUrl, serverSettings } from '../settings';

const TIMEOUT_MS = 15_000;
const MICROSOFT_HOST = /\.(office365\.(com|us)|outlook\.com)$/i;
const MICROSOFT_MAILS_A_MINUTE = 30;

export const hasMailServer = () => serverSettings().SMTP_URL !== undefined;

export function requireMailServer(): void {
  if (!hasMailServer()) throw new AppError('conflict', 'No mail server is set. Set SMTP_URL and restart.');
}

export const mailHost = () => (hasMailServer() ? new URL(serverSettings().SMTP_URL!).hostname : null);

/** Null for no limit. */
export function mailsPerMinute(): number | null {
  const usual = MICROSOFT_HOST.test(mailHost() ?? '') ? MICROSOFT_MAILS_A_MINUTE : 0;
  return (serverSettings().SMTP_RATE_LIMIT ?? usual) || null;
}

export const defaultSender = () => `tercet@${new URL(publicUrl()).hostname}`;

interface Message {
  id: string;
  to: { name: string; address: string };
  subject: string;
  body: string;
  path: string;
  attachment?: Download;
}

/** One connection, logged in once and kept for every mail until `close`. */
export async function openMailTransport() {
  const { SMTP_URL, SMTP_OAUTH_TOKEN_URL, MAIL_FROM } = serverSettings();
  const organisation = await readOrganisation();
  const transport = createTransport({
    url: SMTP_URL,
    pool: true,
    maxConnections: 1,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 60_000,
    ...(SMTP_OAUTH_TOKEN_URL && { auth: { type: 'OAuth2' as const } }),
  });
  if (SMTP_OAUTH_TOKEN_URL) {
    transport.set('oauth2_provision_cb', (_user, _renew, done) => {
      fetchAccessToken(SMTP_OAUTH_TOKEN_URL).then(
        (token) => done(null, token.access_token, Date.now() + 1000 * (token.expires_in ?? 0)),
        (error: Error) => done(tokenRefusal(error)),
      );
    });
  }
  return {
    async send({ id, to, subject, body, path, attachment }: Message): Promise<void> {
      await transport.sendMail({
        from: MAIL_FROM ?? { name: `${organisation.name} staffing`, address: defaultSender() },
        to,
        // A crash just after sending repeats the mail; with the same id, mail programs show it once.
        messageId: `<${id}@${new URL(publicUrl()).hostname}>`,
        subject,
        text: `Hello ${to.name},\n\n${body}\n\n${publicUrl()}${path}\n\n${organisation.name}\n`,
        attachments: attachment && [
          {
            filename: attachment.fileName,
            contentType: attachment.contentType,
            content: Buffer.from(attachment.content),
          },
        ],
      });
    },
    close: () => transport.close(),
  };
}

export type MailTransport = Awaited<ReturnType<typeof openMailTransport>>;

/** By a refresh token (Gmail), or else as the application itself (Microsoft 365), which nodemailer cannot do. */
async function fetchAccessToken(tokenUrl: string): Promise<oauth.TokenEndpointResponse> {
  const { SMTP_OAUTH_CLIENT_ID, SMTP_OAUTH_CLIENT_SECRET, SMTP_OAUTH_REFRESH_TOKEN, SMTP_OAUTH_SCOPE } =
    serverSettings();
  const server = { issuer: tokenUrl, token_endpoint: tokenUrl };
  const client = { client_id: SMTP_OAUTH_CLIENT_ID! };
  const response = await oauth.genericTokenEndpointRequest(
    server,
    client,
    oauth.ClientSecretPost(SMTP_OAUTH_CLIENT_SECRET!),
    SMTP_OAUTH_REFRESH_TOKEN ? 'refresh_token' : 'client_credentials',
    {
      ...(SMTP_OAUTH_REFRESH_TOKEN && { refresh_token: SMTP_OAUTH_REFRESH_TOKEN }),
      ...(SMTP_OAUTH_SCOPE && { scope: SMTP_OAUTH_SCOPE }),
    },
    { signal: AbortSignal.timeout(TIMEOUT_MS), [oauth.allowInsecureRequests]: true },
  );
  // An ID token may come along. It is not wanted, and would be checked against an issuer that we do not know.
  const { id_token, ...reply } = (await response.json()) as Record<string, unknown>;
  return oauth.processGenericTokenEndpointResponse(
    server,
    client,
    Response.json(reply, { status: response.status }),
  );
}

function tokenRefusal(error: Error): Error {
  const { error: code, error_description: words } = (error.cause ?? {}) as Record<string, unknown>;
  const cause = [code, words].filter((part) => typeof part === 'string').join(': ') || error.message;
  return new Error(`No OAuth2 token was issued (${cause})`);
}
