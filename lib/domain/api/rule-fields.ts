import { z } from 'zod';
import { MAX_FAIRNESS } from '@/lib/matching/market/types';
import { BOUNDS, PRIORITIES, TRAIT_KINDS } from '@/lib/sheets/needs';
import { id, label } from './fields';

export const seats = z.int().min(1).max(10_000);
export const maxProjects = z.int().min(1).max(100);
export const priority = z.enum(PRIORITIES);
export const trait = z.object({ of: z.enum(TRAIT_KINDS), name: label(100) });

export const need = trait
  .extend({ bound: z.enum(BOUNDS), count: z.int().min(0).max(10_000).default(0) })
  .refine(({ bound, count }) => bound !== 'at-least' || count > 0, {
    path: ['count'],
    error: '“At least” needs a number from 1',
  });

const about = (least: number, most: number) => ({ agentIds: z.array(id).min(least).max(most) });
/** No id means every team, or every manager. */
const aboutOneOrAll = { agentIds: z.array(id).max(1).default([]) };
const aboutAll = { agentIds: z.array(id).max(0).default([]) };

/** What a rule says. docs/rules.md gives each kind's meaning. */
export const terms = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['pin', 'forbid']), ...about(2, 3) }),
  z.object({ kind: z.enum(['together', 'apart']), ...about(2, 100) }),
  z.object({ kind: z.literal('first'), ...about(1, 1) }),
  z.object({ kind: z.enum(['owners', 'even']), ...aboutAll }),
  z.object({ kind: z.literal('size'), ...aboutOneOrAll, min: seats.optional(), max: seats.optional() }),
  z.object({ kind: z.literal('need'), ...aboutOneOrAll, need }),
  z.object({ kind: z.literal('waiver'), ...about(1, 1), need }),
  z.object({ kind: z.literal('priority'), ...about(1, 1), priority }),
  z.object({ kind: z.literal('load'), ...aboutOneOrAll, max: maxProjects }),
]);
export type Terms = z.infer<typeof terms>;
export type RuleKind = Terms['kind'];
export const ruleKind = z.enum(
  terms.options.flatMap(({ shape: { kind } }): RuleKind[] =>
    'options' in kind ? kind.options : [kind.value],
  ),
);

/** What a run strives for once every rule holds and the most seats are filled. */
export const aims = z.object({
  /** The market's `settings.fairness`. */
  fairness: z.number().min(0).max(MAX_FAIRNESS),
  /** The bonus for each person who stays on their present project. */
  continuity: z.number().min(0).max(1),
  /** When places are short. `left-out` puts those whom the last round did not place before those who answered. */
  goesFirst: z.enum(['anyone', 'answered', 'left-out']),
});
export type Aims = z.infer<typeof aims>;

/** One step that relaxes a rule: a rule to add, a rule to remove, or new seats for a project. */
export const remedy = z.object({
  label: z.string(),
  add: terms.optional(),
  removeRuleId: id.optional(),
  seats: z.object({ projectId: id, seats }).optional(),
});
export type Remedy = z.infer<typeof remedy>;

/** What stands in the way, with the rules behind it and the reasons given for them. */
export const obstacle = z.object({
  message: z.string(),
  reasons: z.array(z.string()),
  rules: z.array(
    z.object({
      sentence: z.string(),
      reason: z.string(),
      /** It has been changed since, so a new run would not be held to it. */
      relaxed: z.boolean(),
      remedy: remedy.nullable(),
    }),
  ),
});
export type Obstacle = z.infer<typeof obstacle>;

const coverage = z.object({ summary: z.string(), names: z.array(z.string()) });
export type Coverage = z.infer<typeof coverage>;

/** A rule in words, and whom it covers. */
export const statedRule = z.object({ sentence: z.string(), covers: coverage.nullable() });
