import { setUpOp } from '@/lib/domain/api/accounts';
import { apiClient } from './api-client';

export const PASSWORD = 'correct horse battery staple';

/** A running Tercet's API, as a caller with these headers. */
export const httpCaller = (url, headers = {}) => apiClient((path, init) => fetch(url + path, init), headers);

const cookiesOf = (response) => response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);

/** Signs in as a browser does: `{ email, password }`, or `{ personId }` in the demo. */
export async function signInOverHttp(url, credentials, headers = {}) {
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const response = await fetch(`${url}/api/auth/callback/${credentials.personId ? 'demo' : 'credentials'}`, {
    method: 'POST',
    redirect: 'manual',
    headers: { ...headers, cookie: cookiesOf(csrf).join('; ') },
    body: new URLSearchParams({ ...credentials, csrfToken: (await csrf.json()).csrfToken }),
  });
  const cookie = cookiesOf(response).join('; ');
  if (!cookie.includes('session-token=ey'))
    throw new Error(`Not signed in: ${response.headers.get('location')}`);
  return httpCaller(url, { cookie });
}

/** Uses the terminal's link to create the first admin, and signs in. */
export async function firstAdmin({ url, setupLink }) {
  const admin = { email: 'ada@example.com', password: PASSWORD };
  const token = new URL(setupLink).searchParams.get('token');
  await httpCaller(url).call(setUpOp, { token, organisation: 'Example Works', name: 'Ada Admin', ...admin });
  return signInOverHttp(url, admin);
}
