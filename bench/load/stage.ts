import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { encode } from 'next-auth/jwt';
import { joinDatabase } from '@/lib/cli/open-database';
import { startSession } from '@/lib/server/access/sessions';
import { projectRoot } from '@/lib/server/project-root';
import { overrideSettings, requiredSetting } from '@/lib/server/settings';
import { sessionCookieName } from '@/lib/web/auth/session-cookie';
import { reservePort } from '@/scripts/reserve-port';
import { untilPrinted } from '@/scripts/until-printed';

/** A real `tercet start` on a throwaway folder, with this process connected to its database. */
export async function startStage() {
  const [data, port] = [mkdtempSync(path.join(tmpdir(), 'tercet-load-')), await reservePort()];
  const local = { DATABASE_URL: '', SMTP_URL: '', TERCET_URL: '', TERCET_HOST: '127.0.0.1' };
  overrideSettings({ ...local, AUTH_SECRET: randomBytes(32).toString('hex') });
  const program = path.join(projectRoot(), 'bin/tercet.js');
  const tercet = spawn(process.execPath, [program, 'start', '--data', data, '--port', String(port)]);
  await untilPrinted(tercet, /is running/);
  const database = await joinDatabase(data);
  return {
    port,
    async stop() {
      await database.stop();
      tercet.kill('SIGTERM');
      await once(tercet, 'close');
      rmSync(data, { recursive: true });
    },
  };
}

/** The cookie that signing in would give. */
export async function cookieFor(personId: string): Promise<string> {
  const token = { session: await startSession(personId, 'benchmark') };
  const salt = sessionCookieName();
  return `${salt}=${await encode({ token, salt, secret: requiredSetting('AUTH_SECRET') })}`;
}
