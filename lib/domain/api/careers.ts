import { z } from 'zod';
import { ROUND_STATES } from '../round-state';
import { id, instant, named, nothing, side } from './fields';
import { operation } from './operation';

/** Under the names of its day. */
const team = z.object({ project: named, manager: named, engineers: z.array(named) });

const placement = z.object({
  version: z.int(),
  state: z.enum(['current', 'superseded', 'withdrawn']),
  publishedAt: instant,
  runId: id,
  /** None when not placed, and several for a manager who leads several. */
  teams: z.array(team),
  /** Null when not placed, or when no preferences were given. */
  satisfaction: z.number().nullable(),
});
export type CareerPlacement = z.infer<typeof placement>;

/** A person's or a project's rules and placements over the rounds. */
export const career = z.object({
  /** What the roster asks of it in every round, as sentences. */
  standingNeeds: z.array(z.string()),
  /** Those that it was part of, latest first. */
  rounds: z.array(
    named.extend({
      state: z.enum(ROUND_STATES),
      archivedAt: instant.optional(),
      side,
      isWithdrawn: z.boolean(),
      /** The round's own rules that name it. */
      rules: z.array(z.object({ id, sentence: z.string(), reason: z.string(), lapsed: z.boolean() })),
      /** Latest first. A replaced version is left out if the next one says the same of it. */
      placements: z.array(placement),
    }),
  ),
});
export type Career = z.infer<typeof career>;

export const listLeaversOp = operation({
  method: 'GET',
  path: '/api/leavers',
  summary: 'Deactivated people and archived projects that are still on a team of the round in force',
  access: 'admin',
  input: nothing,
  output: z.object({
    /** Of the published rounds that are not archived, the one that closed last. */
    round: named.nullable(),
    leavers: z.array(named.extend({ side })),
    /** The amendment in preparation, with those of the leavers whom it takes out. */
    amendment: z.object({ runId: id, leaverIds: z.array(id) }).nullable(),
  }),
});
