import { expect } from 'vitest';

/** `expect.poll`, with patience for a busy machine. */
export const eventually = (read, timeout = 60_000) => expect.poll(read, { timeout, interval: 100 });
