import { AppError } from '@/lib/domain/app-error';
import { publicUrl } from '@/lib/server/settings';
import type { ApiRequest } from './api-request';

/** Browsers name the site behind every write. A caller that names none is no browser, and borrows no cookie. */
export function requireSameOrigin({ method, headers }: ApiRequest): void {
  if (method === 'GET' || method === 'HEAD') return;
  const [origin, site] = [headers.get('origin'), headers.get('sec-fetch-site')];
  const isOurs =
    origin === null ||
    origin === publicUrl() ||
    (URL.canParse(origin) && new URL(origin).host === headers.get('host'));
  if (!isOurs || site === 'cross-site' || site === 'same-site') {
    throw new AppError(
      'forbidden',
      'This request came from another site. If that is wrong, check TERCET_URL.',
    );
  }
}
