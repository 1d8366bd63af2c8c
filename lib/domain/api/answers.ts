import { z } from 'zod';
import { flag, id, instant, line, named, side, toldApart } from './fields';
import { gamma, givenPreferences, preferences } from './market-fields';
import { download, operation } from './operation';
import { paged, pageInput } from './paging';
import { inRound } from './rounds';
import { need } from './rule-fields';

/** `agentId` is the caller's own id, or that of a project they own. */
export const agentInRound = inRound.extend({ agentId: id });
export type AgentInRound = z.infer<typeof agentInRound>;

export type Named = z.infer<typeof named>;

const answer = z.object({
  round: z.object({
    id,
    name: z.string(),
    description: z.string(),
    closesAt: instant.nullable(),
    maxVetoes: z.int(),
    /** The balance of anyone who has not set their own. */
    gamma,
    rankOrigin: z.int(),
    /** Nobody who answered is placed at this satisfaction or below. */
    floor: z.number().nullable(),
    /** How many names a list needs for a receipt, if there are that many candidates. */
    minListLength: z.int(),
  }),
  agent: toldApart.extend({ side }),
  /** Only an `open` answer can be changed. */
  state: z.enum(['open', 'closed', 'withdrawn']),
  /** Without anyone who has been withdrawn. */
  preferences,
  /** 0 until the first save. */
  version: z.int(),
  source: z.enum(['own', 'imported']),
  savedAt: instant.nullable(),
  confirmedAt: instant.nullable(),
  /** The round's balance when this was last saved or confirmed, if it has changed since and applies. */
  earlierGamma: gamma.optional(),
  /** How many could be on the first list, and on the second. */
  candidateCounts: z.tuple([z.int(), z.int()]),
  /** The name for each id in `preferences`, and for a namesake, what tells them apart. */
  names: z.record(id, z.string()),
  details: z.record(id, z.string()),
  /** Those who were in the answer, and have left the round. */
  withdrawn: z.array(toldApart),
});
export type Answer = z.infer<typeof answer>;

export const getAnswerOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/answers/{agentId}',
  summary: 'Read your own preferences, or those of a project you own',
  access: 'signed-in',
  input: agentInRound,
  output: answer.extend({
    /** Your last round with an answer, which this one can start from. */
    previousRound: named.nullable(),
  }),
});

export const saveAnswerOp = operation({
  method: 'PUT',
  path: '/api/rounds/{roundId}/answers/{agentId}',
  summary: 'Replace your preferences. Send the version you last read, 0 at first. Safe to repeat',
  access: 'signed-in',
  input: agentInRound.extend({ preferences: givenPreferences, version: z.int().min(0).max(1e9) }),
  output: z.object({
    version: z.int(),
    savedAt: instant,
    /** Ids in what was sent that have left the round. Sealing leaves them out. */
    withdrawn: z.array(id),
  }),
});

export const confirmAnswerOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/answers/{agentId}/confirmation',
  summary: 'Say that you are done, and get a receipt. Saved preferences count without it',
  access: 'signed-in',
  input: agentInRound.extend({ version: z.int().min(1).max(1e9) }),
  output: z.object({ version: z.int(), confirmedAt: instant }),
});

export const getPreviousAnswerOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/answers/{agentId}/previous',
  summary: 'Your preferences from your last round, made fit to save in this one',
  access: 'signed-in',
  input: agentInRound,
  output: answer.pick({ preferences: true, names: true, details: true }).extend({
    round: named,
    /** Those who were in that answer and are not in this round. */
    leavers: z.array(toldApart),
    /** Vetoes beyond this round's limit. */
    droppedVetoes: z.int(),
  }),
});

/** Why a candidate is suggested. It comes from profiles and the reader's own teams, never from preferences. */
const suggestion = z.object({
  reason: z.enum(['present-team', 'past-team', 'project-skills', 'own-skills', 'newcomer']),
  /** Those that match. */
  skills: z.array(z.string()),
});
export type Suggestion = z.infer<typeof suggestion>;

/** All that staff are told of the rules about a project: its size, and the skills that it needs. */
export const projectNeeds = z.object({ minTeam: z.int(), maxTeam: z.int(), needs: z.array(need) });
export type ProjectNeeds = z.infer<typeof projectNeeds>;

const candidate = toldApart.extend({
  title: z.string(),
  /** A person's lines about themselves, or a project's description. */
  about: z.string(),
  skills: z.array(z.string()),
  /** Null for a person. */
  seats: z.int().nullable(),
  /** Was not in your previous round. */
  isNew: z.boolean(),
  /** For a project. */
  team: projectNeeds.optional(),
  /** For a manager: how many projects they can lead. */
  maxProjects: z.int().optional(),
  /** Only in the `suggested` order, and not in a search. */
  suggestion: suggestion.optional(),
});
export type Candidate = z.infer<typeof candidate>;

export const listCandidatesOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/answers/{agentId}/candidates',
  summary: 'Search those you can put on one of your lists',
  access: 'signed-in',
  input: agentInRound.extend({
    side,
    search: line(200).optional(),
    skill: line(60).optional(),
    /** Separated by commas. A candidate must have them all. */
    skills: line(2000).optional(),
    title: line(100).optional(),
    onlyNew: flag.optional(),
    /** `suggested` puts suggestions first, and the rest in an order of the reader's own. */
    order: z.enum(['name', 'suggested']).default('name'),
    ...pageInput,
  }),
  output: paged(candidate).extend({
    /** The commonest skills and titles on that side, for filters. */
    skills: z.array(z.string()),
    titles: z.array(z.string()),
    newcomers: z.int(),
  }),
});

export const downloadDeadlineOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/answers/{agentId}/deadline',
  summary: 'The deadline for your answer, as a calendar file',
  access: 'signed-in',
  input: agentInRound,
  output: download,
});

export const listNamesakesOp = operation({
  method: 'GET',
  path: '/api/namesakes',
  summary: 'What tells apart each person or project whose name is shared, by id',
  access: 'admin',
  input: z.object({}),
  output: z.object({ details: z.record(id, z.string()) }),
});

export const viewAnswerOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/participants/{agentId}/answer',
  summary: 'Read anyone’s preferences. Audited',
  access: 'admin',
  input: agentInRound,
  /** `isStandIn` marks a former owner's answer that counts for want of the present one's. */
  output: answer.extend({ isStandIn: z.boolean().optional() }),
});
