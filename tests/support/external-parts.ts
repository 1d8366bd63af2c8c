import { onTestFinished } from 'vitest';
import { requiredSetting } from '@/lib/server/settings';
import { httpCaller } from './http-caller';
import { startTercet } from './tercet-process';

/** `tercet start --only web` or `--only worker`, on this test file's database. */
export function startPart(part, env = {}) {
  const shared = {
    DATABASE_URL: requiredSetting('DATABASE_URL'),
    AUTH_SECRET: requiredSetting('AUTH_SECRET'),
  };
  return startTercet('start', { args: ['--only', part], env: { ...shared, ...env } });
}

/** Stops what is starting once the present test is over, however that ends. */
export function forThisTest(starting) {
  onTestFinished(async () => (await starting).stop());
  return starting;
}

/** Someone from `addPerson`, calling a real web process with the same session. */
export const through = (web, person) => httpCaller(web.url, person.headers);
