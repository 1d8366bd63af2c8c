import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { freePortIn, type PortRange } from '@/lib/cli/ports';

// Apart from the range of embedded Postgres.
const SCRATCH_PORTS = { first: 20_000, last: 23_999 };

/** The UDP port of the same number is the lock: other processes see it, and it ends with this one. */
async function lock(port: number): Promise<boolean> {
  const socket = createSocket('udp4').unref();
  try {
    await once(socket.bind({ port, address: '127.0.0.1', exclusive: true }), 'listening');
    return true;
  } catch {
    socket.close();
    return false;
  }
}

/** A free port that no other test or benchmark is given for as long as this process lives. */
export const reservePort = (range: PortRange = SCRATCH_PORTS) => freePortIn(range, lock);
