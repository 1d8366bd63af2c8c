import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { Refusal } from './refusal';

async function tryListening(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

export const freePort = () => tryListening(0, '127.0.0.1');

export async function requireFreePort(port: number, host: string): Promise<void> {
  try {
    await tryListening(port, host);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      code === 'EADDRINUSE'
        ? `Port ${port} is already in use; stop what uses it, or give another with --port.`
        : `Cannot listen on ${host}, port ${port} (${code}); check --host and --port.`,
    );
  }
}
