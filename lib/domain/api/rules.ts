import { z } from 'zod';
import { id, instant, label, named, nothing } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { inRound } from './rounds';
import { need, obstacle, priority, remedy, ruleKind, seats, statedRule, terms } from './rule-fields';

const rule = statedRule.extend({
  id,
  kind: ruleKind,
  terms,
  agents: z.array(named),
  reason: z.string(),
  createdAt: instant,
  /** Someone it names has left the round, so it does not apply. */
  lapsed: z.boolean(),
  /** It is part of a contradiction. */
  clashes: z.boolean(),
});
export type Rule = z.infer<typeof rule>;

export const listRulesOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/rules',
  summary: 'List a round’s own rules, newest first, and name the contradictions among all that hold',
  access: 'admin',
  input: inRound.extend(pageInput),
  output: paged(rule).extend({
    contradictions: z.array(z.string()),
    /** The first of the same, each with a way out. */
    obstacles: z.array(obstacle),
    /** How many rules hold, standing needs included. */
    inForce: z.int(),
  }),
});

export const listStandingNeedsOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/standing-needs',
  summary: 'List what the roster asks of a round’s projects and managers',
  access: 'admin',
  input: inRound.extend(pageInput),
  output: paged(statedRule.extend({ terms, overridden: z.boolean(), remedy: remedy.nullable() })),
});

/** The fields of every kind of `terms`. */
const givenTerms = inRound.extend({
  kind: ruleKind,
  agentIds: z.array(id).max(100).default([]),
  need: need.optional(),
  min: seats.optional(),
  max: seats.optional(),
  priority: priority.optional(),
});

export const previewRuleOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/rule-previews',
  summary: 'Word a rule, and say whom it would cover and what it would replace. Stores nothing',
  access: 'admin',
  input: givenTerms,
  output: statedRule.extend({ replaces: z.string().nullable() }),
});

export const addRuleOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/rules',
  summary: 'Add a rule to a round. It replaces any on the same subject, and overrides a standing need',
  access: 'admin',
  input: givenTerms.extend({ reason: label(500).optional() }),
  output: z.object({ id }),
});

export const removeRuleOp = operation({
  method: 'DELETE',
  path: '/api/rules/{ruleId}',
  summary: 'Remove one of a round’s own rules. Earlier runs keep it',
  access: 'admin',
  input: z.object({ ruleId: id }),
  output: nothing,
});
