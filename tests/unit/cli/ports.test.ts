import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { freePortIn } from '@/lib/cli/ports';
import { reservePort } from '@/scripts/reserve-port';

const only = (port) => ({ first: port, last: port });

test('a port is given only when it is both free and accepted', async () => {
  const port = await reservePort();
  expect(await freePortIn(only(port), () => true)).toBe(port);
  await expect(freePortIn(only(port), () => false)).rejects.toThrow(`No port from ${port} to ${port}`);

  const server = createServer().listen(port, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  await expect(freePortIn(only(port), () => true)).rejects.toThrow('is free');
});

test('a reserved port is not given again, even while nothing listens on it', async () => {
  await expect(reservePort(only(await reservePort()))).rejects.toThrow('is free');
});
