import { z } from 'zod';
import { bulkOutcome, choosable, choosableInput, chosenIds } from './bulk';
import { flag, id, instant, line, side, nothing } from './fields';
import { operation } from './operation';
import { pageInput } from './paging';
import { inRound } from './rounds';
import { obstacle, remedy, seats } from './rule-fields';
import { sortInput } from './sorting';

/** `saved` counts as much as `confirmed`; only `silent` has given nothing. */
export const PARTICIPANT_STATUSES = ['silent', 'saved', 'confirmed', 'withdrawn'] as const;
export type ParticipantStatus = (typeof PARTICIPANT_STATUSES)[number];

const participant = z.object({
  agentId: id,
  side,
  name: z.string(),
  /** Who answers: the person, or the project's owner. */
  personName: z.string().nullable(),
  seats: z.int(),
  status: z.enum(PARTICIPANT_STATUSES),
  savedAt: instant.nullable(),
  /** Given only for an answer with a list shorter than the round asks for. */
  isShort: z.literal(true).optional(),
  /** Given for a project that changed hands, until its new owner answers. With no name, it was imported for no owner. */
  formerAnswer: z.object({ ownerName: z.string().nullable(), counts: z.boolean() }).optional(),
});
export type Participant = z.infer<typeof participant>;

export const listParticipantsOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/participants',
  summary: 'List who takes part, and whether they have answered',
  access: 'admin',
  input: inRound.extend({
    side: side.optional(),
    status: z.enum(PARTICIPANT_STATUSES).optional(),
    onlyShort: flag.optional(),
    search: line(200).optional(),
    sort: sortInput(['name', 'side', 'status', 'savedAt'], 'name'),
    ...choosableInput,
    ...pageInput,
  }),
  output: choosable(participant),
});

export const changeParticipantsOp = operation({
  method: 'PATCH',
  path: '/api/rounds/{roundId}/participants',
  summary:
    'Add or remove participants, or set seats. Removing from an open round withdraws. New seats reseal a closed one',
  access: 'admin',
  maxBytes: 4 << 20,
  input: inRound.extend({
    add: z.array(z.object({ agentId: id, side, seats: seats.optional() })).default([]),
    /** Adds every active person with that side's role, or every active project. */
    addAll: z.array(side).default([]),
    remove: z.array(id).default([]),
  }),
  output: z.object({ added: z.int(), removed: z.int() }),
});

export const addChosenOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/participants',
  summary:
    'Add many people or projects, each on the side that their roles give, skipping those who cannot join',
  access: 'admin',
  input: inRound.extend({
    agentIds: chosenIds,
    /** The side of someone who could stand on either, and has not been in this round. */
    withBothRoles: side.exclude(['project']).default('manager'),
  }),
  output: bulkOutcome,
});

export const countFormerAnswerOp = operation({
  method: 'PUT',
  path: '/api/rounds/{roundId}/participants/{agentId}/former-answer',
  summary: 'Let a former owner’s answer count for a project, unseen, until its new owner gives theirs',
  access: 'admin',
  input: inRound.extend({ agentId: id, counts: z.boolean() }),
  output: nothing,
});

export const remindChosenOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/participants/reminders',
  summary: 'Remind some participants, skipping those who have answered in full. The schedule stays as it is',
  access: 'admin',
  input: inRound.extend({ agentIds: chosenIds }),
  /** `changed` counts participants and `reminded` people, since an owner of several projects gets one mail. */
  output: bulkOutcome.extend({ reminded: z.int(), mailed: z.boolean() }),
});

const tally = z.object({ total: z.int(), answered: z.int(), confirmed: z.int() });

const demand = z.object({
  agentId: id,
  name: z.string(),
  /** Null for a manager, whose seats depend on the project. */
  seats: z.int().nullable(),
  firstChoice: z.int(),
  topThree: z.int(),
  listed: z.int(),
});
export type Demand = z.infer<typeof demand>;

const concern = z.object({
  kind: z.enum([
    'empty-side',
    'few-managers',
    'few-engineers',
    'few-seats',
    'no-owner',
    'uninvited',
    'no-address',
    'unwanted-projects',
    'silent-people',
    'silent-projects',
    'handed-over',
    'short-lists',
    'rules-clash',
    'unmeetable',
    'scarce',
  ]),
  severity: z.enum(['blocker', 'warning', 'note']),
  message: z.string(),
  /** The first few names or details. */
  examples: z.array(z.string()),
  /** The one step that would mend it. */
  remedy: remedy.optional(),
  obstacles: z.array(obstacle).optional(),
});
export type Concern = z.infer<typeof concern>;

export const getDashboardOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/dashboard',
  summary: 'Answers so far, demand against seats, and what to mend before closing. Audited',
  access: 'admin',
  input: inRound,
  output: z.object({
    answers: z.object({ engineer: tally, manager: tally, project: tally }),
    /** How many answers have a list shorter than the round asks for. */
    shortLists: z.int(),
    seats: z.int(),
    demand: z.object({ projects: z.array(demand), managers: z.array(demand) }),
    readiness: z.array(concern),
  }),
});
