import { z } from 'zod';
import { id, instant, label, named, nothing } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { inRound } from './rounds';
import { ruleKind as kind } from './rule-fields';

const rule = z.object({
  id,
  kind,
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
  summary: 'List pins and forbids, newest first, and name their contradictions',
  access: 'admin',
  input: inRound.extend(pageInput),
  output: paged(rule).extend({ contradictions: z.array(z.string()) }),
});

export const addRuleOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/rules',
  summary: 'Pin a person to a project, or forbid two or three from different sides to be together',
  access: 'admin',
  input: inRound.extend({
    kind: z.enum(['pin', 'forbid']),
    agentIds: z.array(id).min(2).max(3),
    reason: label(500),
  }),
  output: z.object({ id }),
});

export const removeRuleOp = operation({
  method: 'DELETE',
  path: '/api/rules/{ruleId}',
  summary: 'Remove a pin or a forbid. Earlier runs keep it',
  access: 'admin',
  input: z.object({ ruleId: id }),
  output: nothing,
});
