import { z } from 'zod';
import { ROUND_STATES } from '../round-state';
import { expected, flag, givenInstant, id, instant, label, nothing, text, timeZone } from './fields';
import { settings } from './market-fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { aims } from './rule-fields';

export const MAX_REMINDERS = 10;
export const MAX_MIN_LIST_LENGTH = 20;
/** For a new round that is no copy, when the caller gives none. Released programs rely on it. */
export const DEFAULT_MIN_LIST_LENGTH = 0;

const roundFields = z.object({
  name: label(200),
  description: text(2000),
  timeZone,
  opensAt: givenInstant.nullable(),
  closesAt: givenInstant.nullable(),
  remindAt: z.array(givenInstant).max(MAX_REMINDERS),
  settings: settings.partial(),
  aims,
  maxVetoes: z.int().min(0).max(100),
  minListLength: z.int().min(0).max(MAX_MIN_LIST_LENGTH),
});

const round = z.object({
  id,
  name: z.string(),
  description: z.string(),
  state: z.enum(ROUND_STATES),
  timeZone: z.string(),
  opensAt: instant.nullable(),
  closesAt: instant.nullable(),
  remindAt: z.array(instant),
  settings,
  /** The default for its runs. Absent for none. */
  aims: aims.optional(),
  maxVetoes: z.int(),
  /** How many names each list should have. Left out when HR asks for none. */
  minListLength: z.int().optional(),
  createdAt: instant,
  openedAt: instant.nullable(),
  closedAt: instant.nullable(),
  publishedAt: instant.nullable(),
  /** Absent unless it is archived. */
  archivedAt: instant.optional(),
  /** The latest seal's SHA-256. */
  seal: z.string().nullable(),
});
export type Round = z.infer<typeof round>;

/** A round under the names that an edit uses. */
export const editableRound = (stored: Round) => ({ ...stored, minListLength: stored.minListLength ?? 0 });

export const inRound = z.object({ roundId: id });

export const listRoundsOp = operation({
  method: 'GET',
  path: '/api/rounds',
  summary: 'List rounds, newest first: those in use, or the archived ones',
  access: 'admin',
  input: z.object({ archived: flag.optional(), ...pageInput }),
  output: paged(round.extend({ participants: z.int(), answered: z.int() })).extend({
    /** How many rounds are archived. Absent for none. */
    inArchive: z.int().optional(),
  }),
});

export const createRoundOp = operation({
  method: 'POST',
  path: '/api/rounds',
  summary: 'Draft a round: empty, with everyone active, or with the set-up of another round',
  access: 'admin',
  input: roundFields
    .partial()
    .required({ name: true })
    .extend({
      everyone: z.boolean().default(false),
      copyOf: id.optional(),
      copyRules: z.boolean().optional(),
    }),
  output: round,
});

export const getRoundOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}',
  summary: 'One round’s set-up and state',
  access: 'admin',
  input: inRound,
  output: round,
});

export const updateRoundOp = operation({
  method: 'PATCH',
  path: '/api/rounds/{roundId}',
  summary:
    'Change a round’s set-up, or extend its deadline. Once it has closed, only its name and description',
  access: 'admin',
  input: roundFields.partial().extend({ ...inRound.shape, expected }),
  output: round,
});

export const deleteRoundOp = operation({
  method: 'DELETE',
  path: '/api/rounds/{roundId}',
  summary: 'Delete a draft',
  access: 'admin',
  input: inRound,
  output: nothing,
});

export const openRoundOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/open',
  summary: 'Open a draft for answers, and tell those who take part',
  access: 'admin',
  input: inRound,
  output: round,
});

export const closeRoundOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/close',
  summary: 'Close an open round and seal its market',
  access: 'admin',
  input: inRound,
  output: round,
});

export const reopenRoundOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/reopen',
  summary: 'Reopen a closed round. Its runs become outdated',
  access: 'admin',
  input: inRound.extend({ closesAt: givenInstant.nullable().default(null) }),
  output: round,
});

export const cancelRoundOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/cancel',
  summary:
    'Cancel a round that was never published. Staff no longer see it, and are told unless `tell` is false',
  access: 'admin',
  input: inRound.extend({ tell: z.boolean().default(true) }),
  output: round,
});

export const restoreRoundOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/restore',
  summary: 'Take a cancelled round back to the state that it was in',
  access: 'admin',
  input: inRound,
  output: round,
});

export const archiveRoundOp = operation({
  method: 'PUT',
  path: '/api/rounds/{roundId}/archive',
  summary: 'Take a round off the home pages and the list of rounds. An open one is closed first',
  access: 'admin',
  input: inRound,
  output: round,
});

export const unarchiveRoundOp = operation({
  method: 'DELETE',
  path: '/api/rounds/{roundId}/archive',
  summary: 'Bring a round back from the archive',
  access: 'admin',
  input: inRound,
  output: round,
});

export const sendRemindersOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/reminders',
  summary: 'Remind those who have not answered, or whose lists are short',
  access: 'admin',
  input: inRound,
  output: z.object({ reminded: z.int(), mailed: z.boolean() }),
});
