import {
  errorReply,
  requestFor,
  type Operation,
  type OutputOf,
  type RequestOf,
} from '@/lib/domain/api/operation';

type Headers = Record<string, string>;

/** Calls operations through `send`. `call` gives the reply's body, or throws the refusal with its `status`. */
export function apiCaller(
  send: (url: string, init: RequestInit) => Promise<Response>,
  headers: Headers = {},
) {
  function raw<Op extends Operation>(op: Op, input = {} as RequestOf<Op>): Promise<Response> {
    const { url, body } = requestFor(op, input);
    return send(url, {
      method: op.method,
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  }
  async function call<Op extends Operation>(op: Op, input = {} as RequestOf<Op>): Promise<OutputOf<Op>> {
    const response = await raw(op, input);
    const reply: unknown = await response.json();
    if (response.ok) return reply as OutputOf<Op>;
    const { error } = errorReply.parse(reply);
    throw Object.assign(new Error(error.message), error, { status: response.status });
  }
  return { raw, call, headers };
}

/** A running Tercet's API, as a caller with these headers. */
export const httpCaller = (url: string, headers: Headers = {}) =>
  apiCaller((path, init) => fetch(url + path, init), headers);

export type Caller = ReturnType<typeof httpCaller>;

const cookiesOf = (response: Response) =>
  response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);

/** Signs in as a browser does: with a password, or in the demo with a person's id. */
export async function signInOverHttp(
  url: string,
  credentials: { email: string; password: string } | { personId: string },
  { cookie: earlier, ...headers }: Headers = {},
): Promise<Caller> {
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const { csrfToken } = (await csrf.json()) as { csrfToken: string };
  const response = await fetch(
    `${url}/api/auth/callback/${'personId' in credentials ? 'demo' : 'credentials'}`,
    {
      method: 'POST',
      redirect: 'manual',
      headers: { ...headers, cookie: [...cookiesOf(csrf), earlier].filter(Boolean).join('; ') },
      body: new URLSearchParams({ ...credentials, csrfToken }),
    },
  );
  const cookie = cookiesOf(response).join('; ');
  if (!cookie.includes('session-token=ey'))
    throw new Error(`Not signed in: ${response.headers.get('location')}`);
  return httpCaller(url, { cookie });
}
