import { z } from 'zod';
import { agentInRound, projectNeeds } from './answers';
import { flag, instant, named, side, toldApart } from './fields';
import { gamma } from './market-fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { need } from './rule-fields';

const team = z.object({ project: toldApart, manager: toldApart, engineers: z.array(toldApart) });
export type NamedTeam = z.infer<typeof team>;

/** A team with the size and the skills that its project needed when the run was made. */
export const judgedTeam = team.extend({
  size: z.object({ min: z.int(), max: z.int(), isMet: z.boolean() }),
  needs: z.array(z.object({ need, isMet: z.boolean() })),
});
export type JudgedTeam = z.infer<typeof judgedTeam>;

const ownTeam = judgedTeam.extend({ description: z.string(), owner: toldApart.nullable() });
export type OwnTeam = z.infer<typeof ownTeam>;

/** `satisfaction` runs from 0 to 1. It is null with no preferences given. */
export const outcome = z.object({
  /** The first of `projectNames`. Only a manager can have several. */
  projectName: z.string().nullable(),
  projectNames: z.array(z.string()),
  satisfaction: z.number().nullable(),
});
export type Outcome = z.infer<typeof outcome>;

const partner = toldApart.extend({
  side,
  /** Counted from 1 on the agent's own list, as they gave it. Null when not on it. */
  place: z.int().nullable(),
  /** Given where names above it have left the round: the place that the score goes by. */
  placeWithoutLeavers: z.int().optional(),
  tied: z.boolean(),
  /** How many were on that list. */
  listed: z.int(),
  /** What that place takes off a satisfaction of 1. */
  cost: z.number(),
});
export type Partner = z.infer<typeof partner>;

/** docs/staff-guide.md gives each one's meaning. `rule` stands for every cause that is not the reader's to know. */
const MISSED_CAUSES = [
  'own-veto',
  'left',
  'placed-by-hr',
  'did-not-run',
  'lost-manager',
  'own-floor',
  'skill',
  'limited',
  'team-full',
  'held',
  'rule',
] as const;
const NO_PLACE_CAUSES = [
  'by-hand',
  'team-ended',
  'own-veto',
  'own-floor',
  'skill',
  'no-seat',
  'no-project',
  'no-manager',
  'no-engineer',
  'needs',
  'rule',
] as const;

/** One of the reader's first choices that they did not get. */
const missedChoice = toldApart.extend({
  side,
  place: z.int(),
  cause: z.enum(MISSED_CAUSES),
  /** A project's seats, or the teams that a person can be on. */
  limit: z.int(),
  /** For `skill`: the project's needs that counted against the reader. */
  needs: z.array(need),
  /** For `own-veto`, unless it was of this choice alone: the one name, or the pair, that the reader ruled out. */
  vetoed: z.array(toldApart).optional(),
});
export type MissedChoice = z.infer<typeof missedChoice>;

export const resultView = z.object({
  agent: toldApart.extend({ side }),
  /** The first of `teams`. Null when not placed. */
  team: team.nullable(),
  /** Only a manager can have several, and one score covers them all. */
  teams: z.array(ownTeam),
  missed: z.array(missedChoice),
  /** Given if HR chose their place, by a pin or by hand. */
  isPlacedByHr: z.literal(true).optional(),
  /** Given when there is no team: why. */
  noPlace: z.enum(NO_PLACE_CAUSES).optional(),
  /** A team that they were published on, and that an amendment ended. `by` is what had left the round. */
  endedTeam: z
    .object({ project: toldApart, by: z.enum(['project', 'manager', 'engineer', 'hr']) })
    .optional(),
  /** Given when there is no score although an answer was given. */
  noScore: z.enum(['only-vetoes', 'all-left', 'former-owner']).optional(),
  /** How many stood on the reader's side, and how many of them the round had room for at most. */
  room: z.object({ candidates: z.int(), places: z.int() }),
  /** For a project: what it needed in order to run. */
  ownNeeds: projectNeeds.optional(),
  /** Nobody who answered was placed at this satisfaction or below. */
  floor: z.number().nullable(),
  /** From HR, to everyone in the round. */
  message: z.string(),
  /** From HR, to this reader alone. Absent for none. */
  privateNote: z.string().optional(),
  contact: named.extend({ title: z.string(), email: z.string().nullable() }).nullable(),
  /** Null with no preferences given. */
  satisfaction: z.number().nullable(),
  gamma,
  /** The balance was the agent's own, and not the round's. */
  ownGamma: z.boolean(),
  rankOrigin: z.int(),
  /** What one step down each list took off. Null for a list with no steps. */
  stepCosts: z.tuple([z.number().nullable(), z.number().nullable()]),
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
  agent: toldApart.extend({ side }),
  phase: z.enum(['open', 'waiting', 'published']),
  /** Given if an amendment took them out of the round. There is then no `result`. */
  isTakenOut: z.literal(true).optional(),
  status: z.enum(['silent', 'saved', 'confirmed']),
  imported: z.boolean(),
  /** While the round is open, the names in the answer that have left it. */
  withdrawn: z.array(z.string()),
  /** While it is open: a list is shorter than HR asks, and HR has changed the balance that the answer follows. */
  isShort: z.boolean(),
  isRebalanced: z.boolean(),
  result: outcome.extend({ publishedAt: instant, amended: z.boolean() }).nullable(),
});
export type MyRound = z.infer<typeof myRound>;

export const listMyRoundsOp = operation({
  method: 'GET',
  path: '/api/me/rounds',
  summary: 'Your rounds, newest first: an item for yourself and one for each project you own',
  access: 'signed-in',
  /** `archived` gives the results of archived rounds instead. */
  input: z.object({ archived: flag.optional(), ...pageInput }),
  /** `inArchive` counts those, and is absent for none. */
  output: paged(myRound).extend({ inArchive: z.int().optional() }),
});
