import { z } from 'zod';
import { id } from './fields';
import { settings } from './market-fields';
import { operation } from './operation';
import { inRound } from './rounds';

export const startRunOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/runs',
  summary: 'Start solving the sealed market',
  access: 'admin',
  input: inRound.extend({
    settings: settings.partial().default({}),
    effort: z.number().min(0.01).max(100).default(1),
  }),
  output: z.object({ id }),
});
