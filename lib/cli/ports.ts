import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Refusal } from './refusal';

export interface PortRange {
  first: number;
  last: number;
}

const PORTS_TRIED = 200;

async function tryListening(port: number, host: string): Promise<void> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  await once(server.close(), 'close');
}

const isFree = (port: number) =>
  tryListening(port, '127.0.0.1').then(
    () => true,
    () => false,
  );

/**
 * A free loopback port that `accept` agrees to. Keep the range below 32768: the system hands out the
 * higher ones itself, and may give this one away before it is used, or while its server restarts.
 */
export async function freePortIn(
  { first, last }: PortRange,
  accept: (port: number) => boolean | Promise<boolean>,
): Promise<number> {
  for (let tried = 0; tried < PORTS_TRIED; tried++) {
    const port = randomInt(first, last + 1);
    if ((await accept(port)) && (await isFree(port))) return port;
  }
  throw new Refusal(`No port from ${first} to ${last} is free on 127.0.0.1.`, 1);
}

export function listenRefusal({ code }: NodeJS.ErrnoException, port: number, host: string): Refusal {
  return new Refusal(
    code === 'EADDRINUSE'
      ? `Port ${port} is already in use; stop what uses it, or give another with --port.`
      : `Cannot listen on ${host}, port ${port} (${code}); check --host and --port.`,
  );
}

export const requireFreePort = (port: number, host: string) =>
  tryListening(port, host).catch((error: NodeJS.ErrnoException) => {
    throw listenRefusal(error, port, host);
  });
