import { z } from 'zod';
import { ROUND_STATES } from '../round-state';
import { id, side } from './fields';
import { operation } from './operation';
import { inRound } from './rounds';
import { run } from './run-fields';

const progress = z.object({
  state: z.enum(ROUND_STATES),
  isArchived: z.boolean(),
  /** At some time, even if that was withdrawn. */
  wasPublished: z.boolean(),
  /** How many people cannot sign in. 0 once that no longer matters. */
  lockedOut: z.int(),
  /** In a draft: a side with nobody on it, and how its opening time stands. */
  emptySide: side.optional(),
  opening: z.enum(['scheduled', 'missed']).optional(),
  /** While open: how many answers have not come, and how many have a list that is too short. */
  awaited: z.object({ missing: z.int(), short: z.int() }).optional(),
  /** Once closed, a run under way or else the newest. Once published, that of the amendment in preparation. */
  run: run.optional(),
  /** Those deactivated since the close. Once published, only the placed, and only until a later round is. */
  leaverIds: z.array(id).optional(),
});
export type RoundProgress = z.infer<typeof progress>;

export const getRoundProgressOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/next-step',
  summary: 'The facts that decide what to do next in a round',
  access: 'admin',
  input: inRound,
  output: progress,
});
