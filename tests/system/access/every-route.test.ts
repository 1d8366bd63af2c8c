import { readdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { hasBody } from '@/lib/domain/api/operation';
import { db } from '@/lib/server/db';
import { recordBeats } from '@/lib/server/jobs/worker-beats';
import { requiredSetting } from '@/lib/server/settings';
import { ENDPOINTS } from '@/lib/web/api/endpoints/all';
import { snapshot } from '../../support/databases';
import { startPart } from '../../support/external-parts';
import { sceneIn } from './scene';
import { ACCESS, STATES } from './who-sees-what';

const appFiles = readdirSync('app', { recursive: true }).map((file) => `/${file}`.replaceAll('\\', '/'));
const pages = appFiles
  .filter((file) => file.endsWith('/page.tsx'))
  .map((file) => file.replace(/\/\(\w+\)|\/page\.tsx$/g, '').replace(/\[(\w+)\]/g, '{$1}') || '/');
const ROUTES = [...pages.map((path) => ({ method: 'PAGE', path })), ...ENDPOINTS.map(({ op }) => op)];
const nameOf = ({ method, path }) => `${method} ${path}`;

const web = await startPart('web');
afterAll(() => web.stop());

function send(route, input, headers) {
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => input[name] ?? 'none');
  const init = {
    redirect: 'manual',
    headers: { ...headers, 'content-type': 'application/json', 'accept-encoding': 'identity' },
  };
  if (route.method === 'PAGE') return fetch(web.url + path, init);
  if (hasBody(route))
    return fetch(web.url + path, { ...init, method: route.method, body: JSON.stringify(input) });
  return fetch(
    `${web.url}${path}?${new URLSearchParams({ from: input.from, side: input.side, format: 'csv' })}`,
    { ...init, method: route.method },
  );
}

/** The status that turns this caller away, or undefined for one who may pass. */
function refusalFor(route, { who }, caller, subject) {
  const isPage = route.method === 'PAGE';
  if (who === 'anyone') return undefined;
  if (!caller.id) return isPage ? 307 : 401;
  if (who === 'self') return caller.id === subject.answererId ? undefined : 404;
  if (who === 'staff' || caller.roles.includes('admin') || caller.roles.includes(who)) return undefined;
  return isPage ? 404 : 403;
}

/** Every caller's try at one route, those to be refused first. Returns whether a write went through. */
async function walk(route, state, scene) {
  const rule = ACCESS.get(nameOf(route));
  const isRead = route.method === 'GET' || route.method === 'PAGE';
  const subjects = route.path.includes('{agentId}') ? scene.subjects : scene.subjects.slice(0, 1);
  const tries = subjects.flatMap((subject) =>
    scene.callers.map((caller) => ({ subject, caller, refusal: refusalFor(route, rule, caller, subject) })),
  );

  async function attempt({ subject, caller }) {
    const email = route.path === '/api/password-resets' ? 'unknown@example.com' : undefined;
    const response = await send(route, { ...scene.input, ...subject, email }, caller.headers);
    const [text, label] = [await response.text(), `${nameOf(route)} as ${caller.name}`];
    const leaks = caller.roles.includes('admin')
      ? []
      : scene.marks.filter(({ personId, mark }) => personId !== caller.id && text.includes(mark));
    expect.soft(leaks, label).toEqual([]);
    return { status: response.status, label, text };
  }

  const auditBefore = await db().auditEvent.count();
  for (const refused of tries.filter(({ refusal }) => refusal)) {
    const { status, label, text } = await attempt(refused);
    expect.soft(status, label).toBe(refused.refusal);
    expect
      .soft(text, label)
      .not.toMatch(refused.caller.id ? /Spring/ : /Spring|(Engineer|Manager|Project) \d/);
  }
  expect
    .soft(await db().auditEvent.count(), `${nameOf(route)} did something for a refused caller`)
    .toBe(auditBefore);

  // A write changes the scene, so one caller tries it, unless each has an answer of their own to write.
  const allowed = tries.filter(({ refusal }) => !refusal);
  let wrote = false;
  for (const passing of isRead || rule.who === 'self' ? allowed : allowed.slice(-1)) {
    const { status, label } = await attempt(passing);
    const success = route.path === '/sign-in' && passing.caller.id ? [307] : [200];
    const expected = rule.when.includes(state) ? success : [...(rule.only ? [] : success), 400, 404, 409];
    expect.soft(expected, `${label} gave ${status}`).toContain(status);
    wrote ||= !isRead && status === 200;
  }
  return wrote;
}

test('every page and operation has an entry, and no route stands outside them', () => {
  expect(ROUTES.map(nameOf).sort()).toEqual([...ACCESS.keys()].sort());
  expect(appFiles.filter((file) => /\/route\.\w+$/.test(file)).sort()).toEqual([
    '/api/[...path]/route.ts',
    '/api/auth/[...nextauth]/route.ts',
  ]);
});

// Each makes over a thousand requests, while the rest of the suite competes for the cores.
test.each(STATES)(
  'each route lets in exactly those it should, when the round is %s',
  { timeout: 300_000 },
  async (state) => {
    const scene = await sceneIn(state);
    const restore = await snapshot(requiredSetting('DATABASE_URL'));
    for (const route of ROUTES.filter((each) => ACCESS.has(nameOf(each)))) {
      if (route.path === '/api/health') await recordBeats(['a worker']);
      if (await walk(route, state, scene)) await restore();
    }
  },
);
