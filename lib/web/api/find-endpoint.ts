import { pathParameters, type Operation } from '@/lib/domain/api/operation';
import { AppError } from '@/lib/domain/app-error';
import type { ApiRequest } from './api-request';
import { ENDPOINTS } from './endpoints/all';

export const patternOf = ({ path }: Operation) =>
  new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);

// A fixed segment wins over a parameter in the same place.
const ROUTES = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: patternOf(endpoint.op),
})).sort((one, other) => pathParameters(one.endpoint.op).length - pathParameters(other.endpoint.op).length);

export function findEndpoint(request: ApiRequest) {
  const { pathname } = new URL(request.url);
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const onPath = ROUTES.filter(({ pattern }) => pattern.test(pathname));
  if (onPath.length === 0) throw new AppError('not-found', 'There is no such route. See /api/openapi.json.');
  const route = onPath.find(({ endpoint }) => endpoint.op.method === method);
  if (!route) throw new AppError('method-not-allowed', `This route does not take ${method}.`);
  return { endpoint: route.endpoint, parameters: { ...route.pattern.exec(pathname)?.groups } };
}
