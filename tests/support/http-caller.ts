import { setUpOp } from '@/lib/domain/api/accounts';
import { httpCaller, signInOverHttp } from '@/scripts/http-caller';

export { httpCaller, signInOverHttp };

export const PASSWORD = 'correct horse battery staple';

export const tokenOf = (link) => new URL(link).searchParams.get('token');

/** Uses the terminal's link to create the first admin, and signs in. */
export async function firstAdmin({ url, setupLink }) {
  const admin = { email: 'ada@example.com', password: PASSWORD };
  await httpCaller(url).call(setUpOp, {
    token: tokenOf(setupLink),
    organisation: 'Example Works',
    name: 'Ada Admin',
    ...admin,
  });
  return signInOverHttp(url, admin);
}
