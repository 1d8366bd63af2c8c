import { publicEndpoint, type Endpoint } from '../endpoint';
import { getOpenApiOp, openApiDocument } from '../openapi';
import { accountEndpoints } from './accounts';
import { organisationEndpoints } from './organisation';
import { roundEndpoints } from './rounds';
import { runEndpoints } from './runs';
import { sheetEndpoints } from './sheets';
import { staffEndpoints } from './staff';

let document: Record<string, unknown> | undefined;

/** The whole API. Routing, the OpenAPI document and the access test all read this one list. */
export const ENDPOINTS: Endpoint[] = [
  publicEndpoint(getOpenApiOp, async () => (document ??= openApiDocument(ENDPOINTS.map(({ op }) => op)))),
  ...accountEndpoints,

  ...organisationEndpoints,

  ...roundEndpoints,

  ...sheetEndpoints,
  ...staffEndpoints,

  ...runEndpoints,
];
