import type { IncomingMessage } from 'node:http';

/** Set by our own server on every request, whatever the caller sent. */
export const CLIENT_ADDRESS_HEADER = 'x-tercet-client-address';
export const REQUESTED_PATH_HEADER = 'x-tercet-path';

export const clientAddressOf = (headers: Headers) => headers.get(CLIENT_ADDRESS_HEADER) ?? 'unknown';

/** Each trusted proxy appends the address that called it; whatever stands before those is the caller's own word. */
export function clientAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: number,
): string {
  const hops = [...(forwardedFor?.split(',') ?? []), peer];
  return hops[Math.max(0, hops.length - 1 - trustedProxies)].trim();
}

/** Returns the caller's address, and leaves nothing else in the request that claims to come from a proxy. */
export function settleForwarding(request: IncomingMessage, trustedProxies: number): string {
  const { headers, socket } = request;
  const address = clientAddress(
    socket.remoteAddress ?? '',
    headers['x-forwarded-for']?.toString(),
    trustedProxies,
  );
  for (const name of Object.keys(headers)) {
    if (/^(x-forwarded-|forwarded$|x-real-ip$)/.test(name)) delete headers[name];
  }
  headers[CLIENT_ADDRESS_HEADER] = address;
  headers[REQUESTED_PATH_HEADER] = request.url;
  return address;
}
