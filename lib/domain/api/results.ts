import { z } from 'zod';
import { agentInRound } from './answers';
import { instant, named, side } from './fields';
import { gamma } from './market-fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';

export const team = z.object({ project: named, manager: named, engineers: z.array(named) });
export type NamedTeam = z.infer<typeof team>;

/** `satisfaction` runs from 0 to 1. It is null with no preferences given. */
export const outcome = z.object({ projectName: z.string().nullable(), satisfaction: z.number().nullable() });
export type Outcome = z.infer<typeof outcome>;

const partner = named.extend({
  side,
  /** Counted from 1 on the agent's own list. Null when not on it. */
  place: z.int().nullable(),
  tied: z.boolean(),
  /** How many were on that list. */
  listed: z.int(),
  /** What that place takes off a satisfaction of 1. */
  cost: z.number(),
});
export type Partner = z.infer<typeof partner>;

export const resultView = z.object({
  agent: named.extend({ side }),
  /** Null when not placed. */
  team: team.nullable(),
  /** Null with no preferences given. */
  satisfaction: z.number().nullable(),
  gamma,
  /** The balance was the agent's own, and not the round's. */
  ownGamma: z.boolean(),
  rankOrigin: z.int(),
  /** The pairs of partners whose mean is the satisfaction. An `adjusted` one was set by hand. */
  pairs: z.array(
    z.object({ partners: z.tuple([partner, partner]), satisfaction: z.number(), adjusted: z.boolean() }),
  ),
});
export type ResultView = z.infer<typeof resultView>;

/** `amended` means that it replaced an earlier version. */
export const publishedRound = named.extend({ version: z.int(), publishedAt: instant, amended: z.boolean() });
export type PublishedRound = z.infer<typeof publishedRound>;

const pastScore = outcome.extend({ round: publishedRound, closedAt: instant });
export type PastScore = z.infer<typeof pastScore>;

export const getMyResultOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/results/{agentId}',
  summary: 'Your published team and score, or those of a project you own, and how the score came about',
  access: 'signed-in',
  input: agentInRound,
  output: resultView.extend({
    round: publishedRound,
    /** Every published round, oldest first. */
    history: z.array(pastScore),
  }),
});

const myRound = z.object({
  round: named.extend({ description: z.string(), closesAt: instant.nullable() }),
  agent: named.extend({ side }),
  phase: z.enum(['open', 'waiting', 'published']),
  status: z.enum(['silent', 'saved', 'confirmed']),
  imported: z.boolean(),
  /** While the round is open, the names in the answer that have left it. */
  withdrawn: z.array(z.string()),
  result: outcome.extend({ publishedAt: instant, amended: z.boolean() }).nullable(),
});
export type MyRound = z.infer<typeof myRound>;

export const listMyRoundsOp = operation({
  method: 'GET',
  path: '/api/me/rounds',
  summary: 'Your rounds, newest first: an item for yourself and one for each project you own',
  access: 'signed-in',
  input: z.object(pageInput),
  output: paged(myRound),
});
