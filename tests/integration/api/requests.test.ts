import { expect, test } from 'vitest';
import { createPersonOp, listPeopleOp } from '@/lib/domain/api/people';
import { publicUrl } from '@/lib/server/settings';
import { ENDPOINTS } from '@/lib/web/api/endpoints/all';
import { handleRequest } from '@/lib/web/api/handle-request';
import { getOpenApiOp } from '@/lib/web/api/openapi';
import { addPerson, callerWith, stranger } from '../../support/company';

const admin = await addPerson('Ada Admin', ['admin']);
const send = (path, init = {}) => handleRequest(new Request(publicUrl() + path, { duplex: 'half', ...init }));
const post = (body, type = 'application/json') =>
  send('/api/people', { method: 'POST', body, headers: { ...admin.headers, 'content-type': type } });
const refusalOf = async (response) => ({ status: response.status, ...(await response.json()).error });

test('the OpenAPI document is public, and has every operation', async () => {
  const { paths } = await stranger.call(getOpenApiOp);
  const operations = Object.values(paths).flatMap(Object.values);
  expect(new Set(operations.map((operation) => operation.operationId)).size).toBe(ENDPOINTS.length);
  expect(paths['/api/people'].post.requestBody.content['application/json'].schema.required).toEqual([
    'name',
    'roles',
  ]);
  expect(paths['/api/people'].get.parameters.map(({ name }) => name)).toContain('pageSize');
});

test('each operation without `security: []` answers a stranger 401, before reading the input', async () => {
  const open = [];
  for (const [path, methods] of Object.entries((await stranger.call(getOpenApiOp)).paths)) {
    for (const [method, { security }] of Object.entries(methods)) {
      const init = { method: method.toUpperCase(), body: method === 'get' ? undefined : '{not json' };
      if (security?.length === 0) open.push(path);
      else
        expect(
          await refusalOf(await send(`${path.replace(/\{\w+\}/g, '%00')}?page=x`, init)),
          path,
        ).toMatchObject({ status: 401, code: 'unauthenticated' });
    }
  }
  expect(open.sort()).toEqual([
    '/api/health',
    '/api/openapi.json',
    '/api/password',
    '/api/password-resets',
    '/api/setup',
  ]);
});

test('every refusal has the one shape, and names its cause', async () => {
  const replies = [
    send('/api/nowhere'),
    send('/api/people', { method: 'DELETE' }),
    post('{'),
    post('[]'),
    post('{}', 'text/plain'),
    post('{"name":"","roles":[]}'),
  ];
  expect(await Promise.all(replies.map(async (reply) => refusalOf(await reply)))).toEqual([
    { status: 404, code: 'not-found', message: expect.stringContaining('no such route'), fields: [] },
    { status: 405, code: 'method-not-allowed', message: expect.stringContaining('DELETE'), fields: [] },
    { status: 400, code: 'invalid', message: expect.stringContaining('not valid JSON'), fields: [] },
    { status: 400, code: 'invalid', message: expect.stringContaining('JSON object'), fields: [] },
    { status: 400, code: 'invalid', message: expect.stringContaining('Content-Type'), fields: [] },
    {
      status: 400,
      code: 'invalid',
      message: expect.stringContaining('name'),
      fields: [expect.objectContaining({ path: 'name' })],
    },
  ]);
});

test('a body of undeclared length is cut off at the limit', async () => {
  let chunks = 0;
  const body = new ReadableStream({
    pull: (controller) => (++chunks > 500 ? controller.close() : controller.enqueue(new Uint8Array(65_536))),
  });
  expect(await refusalOf(await post(body))).toMatchObject({ status: 413, code: 'too-large' });
  expect(chunks).toBeLessThan(20);
});

test('a write from another site is refused, though it carries the cookie', async () => {
  const create = async (headers) =>
    (await callerWith({ ...admin.headers, ...headers }).raw(createPersonOp, { name: 'Added', roles: [] }))
      .status;
  for (const headers of [
    { origin: 'https://example.org' },
    { origin: 'null' },
    { origin: 'http://localhost:1' },
    { 'sec-fetch-site': 'same-site' },
  ]) {
    expect(await create(headers)).toBe(403);
  }
  expect(await create({ origin: publicUrl(), 'sec-fetch-site': 'same-origin' })).toBe(200);
  expect((await admin.call(listPeopleOp, { search: 'Added' })).total).toBe(1);
});

test('lists are paged', async () => {
  for (const n of [1, 2, 3]) await admin.call(createPersonOp, { name: `Paged ${n}`, roles: [] });
  expect(await admin.call(listPeopleOp, { search: 'Paged', page: 2, pageSize: 2 })).toMatchObject({
    items: [{ name: 'Paged 3' }],
    total: 3,
    page: 2,
    pageSize: 2,
  });
});
