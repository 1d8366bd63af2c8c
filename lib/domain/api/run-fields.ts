import { z } from 'zod';
import { STATUSES } from '@/lib/matching/market/result';
import { id, instant, named, side } from './fields';
import { settings } from './market-fields';
import { aims } from './rule-fields';

export const inRun = z.object({ runId: id });
export const namedAgent = named.extend({ side });
export type NamedAgent = z.infer<typeof namedAgent>;

/** From 0 to 1; null for someone who gave no preferences. */
export const score = z.number().nullable();
export const effort = z.number().min(0.01).max(100);
export const team = z.object({ project: id, manager: id, engineers: z.array(id) });

const choices = z.object({ first: z.int(), topThree: z.int() });

/** The scores are of those who are placed and gave preferences. */
const sideFigures = z.object({
  count: z.int(),
  placed: z.int(),
  silent: z.int(),
  mean: score,
  lowest: score,
  /** Ten bins of equal width. */
  histogram: z.array(z.int()),
  /** How many got a first or a top-three choice, on the side's first list and on its second. */
  choices: z.tuple([choices, choices]),
});
export type SideFigures = z.infer<typeof sideFigures>;

const runFigures = z.object({
  status: z.enum(STATUSES),
  /** The teams keep every rule that the run was made under. */
  valid: z.boolean(),
  filled: z.int(),
  filledBound: z.int(),
  seats: z.int(),
  total: z.number(),
  bound: z.number(),
  /** Given when the run's aims or rules make its score differ from its total. */
  score: z.object({ reached: z.number(), bound: z.number() }).optional(),
  blocking: z.number(),
  stopped: z.boolean(),
  timedOut: z.boolean(),
  pins: z.int(),
  /** Some of the pins are no rule of HR's: they hold people in place, or force a question's placement. */
  holdsPeople: z.literal(true).optional(),
  forbids: z.int(),
  /** How many rules and standing needs it had, and how many of them an amendment could not keep. */
  rules: z.object({ count: z.int(), unmet: z.int() }).optional(),
  /** Of the people whose present project is in the round, how many do not stay on it. */
  moves: z.object({ count: z.int(), of: z.int() }).optional(),
  /** How many set a balance of their own, which the default does not touch. */
  ownBalance: z.int(),
  sides: z.object({ engineer: sideFigures, manager: sideFigures, project: sideFigures }),
});
export type RunFigures = z.infer<typeof runFigures>;

export const sweptSetting = z.enum(['tau', 'gamma', 'fairness', 'continuity']);
export type SweptSetting = z.infer<typeof sweptSetting>;

/** `partnerId` makes it a pair: the manager for an engineer, or an engineer for a manager. */
export const question = z.object({ personId: id, projectId: id, partnerId: id.optional() });
export type Question = z.infer<typeof question>;

export const run = z.object({
  id,
  roundId: id,
  /** Questions are counted apart from the other runs. */
  number: z.int(),
  /** Absent until HR gives one. */
  name: z.string().optional(),
  kind: z.enum(['solve', 'sweep', 'question', 'edited', 'amendment']),
  state: z.enum(['queued', 'running', 'done', 'failed']),
  settings,
  /** Absent for none. */
  aims: aims.optional(),
  effort: z.number(),
  stopRequested: z.boolean(),
  error: z.string().nullable(),
  createdAt: instant,
  finishedAt: instant.nullable(),
  /** It cannot be published: the round was reopened or resealed since, or it `breaks` a newer rule. */
  outdated: z.boolean(),
  /** The rule, as a sentence. Its teams can still be edited to keep it. */
  breaks: z.string().optional(),
  /** It is what staff see now. */
  published: z.boolean(),
  /** It belongs to an amendment. Unless it is edited, it is judged with everyone who stays pinned in place. */
  amends: z.boolean(),
  /** It belongs to the amendment in preparation. */
  pending: z.boolean(),
  sweep: z.object({ id, varies: sweptSetting }).nullable(),
  /** The run that it edits, amends or asks about. */
  base: z.object({ id, number: z.int() }).nullable(),
  /** What it asks, or for an edited run, the question whose answer it adopts. */
  question: z.object({ person: named, project: named, partner: named.nullable() }).nullable(),
  summary: runFigures.nullable(),
});
export type Run = z.infer<typeof run>;

export const progressPoint = z.object({
  seconds: z.number(),
  filled: z.int(),
  total: z.number(),
  /** Null until one is proven. */
  bound: z.number().nullable(),
  stable: z.boolean(),
  fraction: z.number(),
  /** How many the round has, placed or not. */
  engineers: z.int().optional(),
});
export type ProgressPoint = z.infer<typeof progressPoint>;
