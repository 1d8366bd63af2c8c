import { z } from 'zod';
import { MARKET_FORMAT } from '@/lib/matching/market/types';
import { UNPLACED_CAUSES } from '../runs/unplaced-causes';
import { id, line, named, side } from './fields';
import { preferences, settings } from './market-fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { obstacle, statedRule, terms } from './rule-fields';
import { inRun, namedAgent, question, score, team } from './run-fields';

const scored = named.extend({ satisfaction: score });
export type ScoredAgent = z.infer<typeof scored>;

const teamNeed = z.object({ text: z.string(), met: z.boolean() });
export type WordedNeed = z.infer<typeof teamNeed>;

export const listRunTeamsOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/teams',
  summary: 'List a run’s teams with everyone’s score. Audited',
  access: 'admin',
  input: inRun.extend({
    search: line(200).optional(),
    order: z.enum(['name', 'lowest']).default('name'),
    ...pageInput,
  }),
  output: paged(
    z.object({
      project: scored,
      manager: scored,
      engineers: z.array(scored),
      emptySeats: z.int(),
      needs: z.array(teamNeed),
    }),
  ),
});

export const listRunRulesOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/rules',
  summary: 'List the rules that a run was made under, with whom each counted. Those not kept come first',
  access: 'admin',
  input: inRun.extend(pageInput),
  output: paged(statedRule.extend({ unmetOn: z.array(named) })),
});

export const listRunAgentsOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/agents',
  summary: 'List the people and projects that a finished run is about',
  access: 'admin',
  input: inRun.extend(pageInput),
  output: paged(namedAgent),
});

const blockingTriple = z.object({
  engineer: named,
  manager: named,
  project: named,
  strength: z.number(),
  gains: z.object({ engineer: z.number(), manager: z.number(), project: z.number() }),
  replaces: named.nullable(),
  tolerated: z.boolean(),
});
export type NamedTriple = z.infer<typeof blockingTriple>;

/** Someone who has a poor score, or no team. */
const letDown = namedAgent.extend({
  placed: z.boolean(),
  satisfaction: score,
  /** Of a poor score, in a sentence or two. */
  cause: z.string().nullable(),
  /** The project that they would rather have. */
  wanted: id.nullable(),
  /** Given if they fared poorly in the round before, too. */
  lastRound: z.object({ placed: z.boolean(), satisfaction: score }).nullable(),
});
export type LetDown = z.infer<typeof letDown>;

export const getRunFindingsOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/findings',
  summary:
    'Who is not placed, empty seats and poor scores, with their causes, and the strongest blocking triples. Audited',
  access: 'admin',
  input: inRun,
  output: z.object({
    unplaced: z.array(z.object({ side, cause: z.enum(UNPLACED_CAUSES), agents: z.array(named) })),
    /** Those of the projects in `unplaced` that have no team at all. */
    unstaffed: z.array(id),
    /** Lowest first. */
    poor: z.array(letDown),
    /** People who have a poor score or no team, and had in the round before. */
    again: z.array(letDown),
    blockingTriples: z.array(blockingTriple),
    /** Why the rules cannot all hold, for an infeasible run. */
    obstacles: z.array(obstacle),
  }),
});

const standing = z.object({
  project: named.nullable(),
  /** `project`, and any others that a manager leads. */
  projects: z.array(named),
  manager: named.nullable(),
  satisfaction: score,
});

/** `before` is null for a joiner, and `after` for a leaver. */
const change = namedAgent.extend({ before: standing.nullable(), after: standing.nullable() });
export type Change = z.infer<typeof change>;

export const CHANGE_KINDS = ['moved', 'gained', 'lost'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export const listRunChangesOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/changes',
  summary: 'List who moves, gains or loses in going from another run to this one. Audited',
  access: 'admin',
  input: inRun.extend({
    from: id,
    show: z.enum(CHANGE_KINDS).default('moved'),
    search: line(200).optional(),
    ...pageInput,
  }),
  output: paged(change).extend({
    counts: z.object({ moved: z.int(), gained: z.int(), lost: z.int() }),
    /** The change for the person whom this run asks about, if it is a question. */
    subject: change.nullable(),
  }),
});

export const askWhyNotOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/questions',
  summary: 'Solve again with one placement forced, or name the rules that prevent it. Audited',
  access: 'admin',
  input: inRun.extend({ ...question.shape, keepOtherTeams: z.boolean().default(false) }),
  output: z.object({
    /** The run that answers. Null when a rule prevents the placement. */
    id: id.nullable(),
    obstacles: z.array(obstacle),
  }),
});

const agent = preferences.extend({ id, name: z.string() });
const pins = z.array(z.tuple([id, id]));
const quotas = z.array(z.object({ project: id, group: z.string(), min: z.int(), max: z.int() }).partial());

const profile = z.object({ title: z.string(), skills: z.array(z.string()), tags: z.array(z.string()) });
export type Profile = z.infer<typeof profile>;

export const getRunBoardOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/board',
  summary: 'A run’s teams, with the named market under which an edit of them is judged. Audited',
  access: 'admin',
  input: inRun,
  output: z.object({
    teams: z.array(team),
    /** Those whom an amendment holds in place. Each counts as a pin until that person is moved. */
    holds: pins.optional(),
    /** From today's roster, for each person or project that has any. */
    profiles: z.record(id, profile).optional(),
    /** The rules as HR stated them, each with its share of the market's. */
    clauses: z.array(z.object({ terms, ruleId: id.nullable(), quotas, pins })),
    market: z.object({
      format: z.literal(MARKET_FORMAT),
      settings,
      engineers: z.array(agent),
      managers: z.array(agent),
      projects: z.array(agent.extend({ seats: z.int().optional() })),
      pins,
      forbids: z.array(z.array(id)),
      loads: z.record(id, z.int()),
      groups: z.record(z.string(), z.array(id)),
      quotas,
      required: z.array(id),
      together: z.array(z.array(id)),
    }),
  }),
});
