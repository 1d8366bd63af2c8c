import { z } from 'zod';
import { id, instant } from './fields';
import { operation } from './operation';

export const publishRunOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/publication',
  summary: 'Publish a run as the round’s outcome',
  access: 'admin',
  input: z.object({ runId: id }),
  output: z.object({ id, version: z.int(), publishedAt: instant }),
});
