import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import next from 'next';
import { log } from '@/lib/server/log';
import { projectRoot } from '@/lib/server/project-root';
import { overrideSettings, publicUrl, serverSettings } from '@/lib/server/settings';
import { enableTaskThread } from '@/lib/server/heavy-work/enable-task-thread';
import { refusalReply } from '../api/replies';
import { answerAutosave, isAutosave } from './autosave-shortcut';
import { captureConsole } from './capture-console';
import { settleForwarding } from './forwarding';
import { rateLimit } from './rate-limit';
import { screenRequest } from './screen-request';
import { securityHeaders } from './security-headers';

const DRAIN_MS = 3000;

/**
 * Next behind a server of our own, because only here is the caller's true address known.
 * Resolves, once listening, with the way to stop.
 */
export async function startWebServer({ dev }: { dev: boolean }): Promise<() => Promise<void>> {
  overrideSettings({ AUTH_URL: publicUrl() });
  const { PORT, TERCET_HOST, TERCET_TRUSTED_PROXIES, TERCET_RATE_LIMIT } = serverSettings();
  enableTaskThread();
  if (!dev) captureConsole();
  const https = publicUrl().startsWith('https:');
  const app = next({ dev, dir: projectRoot(), port: PORT, hostname: 'localhost' });
  await app.prepare();
  const handle = app.getRequestHandler();
  const limit = rateLimit(TERCET_RATE_LIMIT);

  async function answer(request: IncomingMessage, response: ServerResponse, path: string, client: string) {
    const refusal = (await limit(request.headers, path, client)) ?? screenRequest(request, path, dev);
    if (!refusal)
      return isAutosave(request, path) ? answerAutosave(request, response, path) : handle(request, response);
    const reply = refusalReply(refusal);
    // A person who opened a page reads the sentence, not the JSON around it.
    const isPage = refusal.code === 'throttled' && !path.startsWith('/api/');
    if (isPage) reply.headers['content-type'] = 'text/plain; charset=utf-8';
    response.writeHead(reply.status, reply.headers).end(isPage ? refusal.message : reply.body);
  }

  // The idle limit outlasts a proxy's usual minute, so that it never reuses a connection as we close it.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    // The query is left out of the log: it may hold a one-time token or a searched name.
    const path = (request.url ?? '/').split('?')[0];
    const startedAt = performance.now();
    const headers = securityHeaders({ dev, https });
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    // Next reads the nonce for its scripts from the request.
    request.headers['content-security-policy'] = headers['content-security-policy'];
    const client = settleForwarding(request, TERCET_TRUSTED_PROXIES);

    if (!path.startsWith('/_next/')) {
      response.setHeader('cache-control', 'private, no-store');
      response.once('finish', () => {
        const entry = { method: request.method, path, status: response.statusCode, client };
        log()[path === '/api/health' ? 'debug' : 'info'](
          { ...entry, ms: Math.round(performance.now() - startedAt) },
          'request',
        );
      });
    }
    answer(request, response, path, client).catch(() => response.destroy());
  });
  await once(server.listen(PORT, TERCET_HOST), 'listening');

  return async () => {
    setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server.close(), 'close');
    await app.close();
  };
}
