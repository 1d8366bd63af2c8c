import { z } from 'zod';
import { id, instant, named, nothing, side, text } from './fields';
import { givenPreferences, settings } from './market-fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { resultView } from './results';
import { inRound } from './rounds';
import { inRun } from './run-fields';

export const MAX_MESSAGE_LENGTH = 2000;

/** For every result page: HR's words, and the person to talk to. */
const note = z.object({ message: text(MAX_MESSAGE_LENGTH), contactId: id.nullable() });
export type Note = z.infer<typeof note>;

export const previewResultOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/previews/{agentId}',
  summary: 'What a person, or a project’s owner, would see if this run were published. Audited',
  access: 'admin',
  input: inRun.extend({ agentId: id }),
  output: resultView,
});

export const checkPublicationOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/publication',
  summary: 'Whether a run can be published, what must be acknowledged, and how many would be told',
  access: 'admin',
  input: inRun,
  output: z.object({
    refusal: z.string().nullable(),
    toAcknowledge: z.string().nullable(),
    /** For an amendment: today's rules that its teams do not keep, and that its run did not report. */
    newlyUnmet: z.array(z.string()).optional(),
    /** A newer run of the same amendment, which publishing this one would leave out. */
    laterRun: z.object({ id, number: z.int() }).optional(),
    recipients: z.int(),
    mailed: z.boolean(),
    /** Placed in this run, but deactivated since. */
    departed: z.array(named),
    /** How many of the round's people could not sign in to see it. Absent for none. */
    lockedOut: z.int().optional(),
    /** To start from: the current version's, or else no message and the caller. */
    note: note.optional(),
  }),
});

export const publishRunOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/publication',
  summary: 'Publish a run as the round’s outcome. Repeating the call changes nothing',
  access: 'admin',
  input: inRun.extend({
    /** Needed when the check gives `toAcknowledge`. */
    acknowledge: z.boolean().optional(),
    /** The `toAcknowledge` that was read. If it now says something else, nothing is published. */
    acknowledged: z.string().max(2000).optional(),
    /** An amendment keeps those that it is not given. */
    ...note.partial().shape,
  }),
  output: z.object({ id, version: z.int(), publishedAt: instant }),
});

const publication = z.object({
  id,
  version: z.int(),
  state: z.enum(['current', 'superseded', 'withdrawn']),
  run: z.object({ id, number: z.int(), amends: z.boolean() }),
  seal: z.string(),
  publishedAt: instant,
  publishedBy: z.string().nullable(),
  acknowledgement: z.string().nullable(),
  withdrawnAt: instant.nullable(),
});
export type Publication = z.infer<typeof publication>;

export const listPublicationsOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/publications',
  summary: 'List a round’s published versions, newest first, and the amendment in preparation',
  access: 'admin',
  input: inRound.extend(pageInput),
  output: paged(publication).extend({
    amendment: z.object({ runId: id, leavers: z.array(named), joiners: z.array(named) }).nullable(),
  }),
});

export const withdrawPublicationOp = operation({
  method: 'POST',
  path: '/api/publications/{publicationId}/withdrawal',
  summary: 'Withdraw the current version and tell everyone. The round goes back to closed',
  access: 'admin',
  input: z.object({ publicationId: id }),
  output: nothing,
});

export const startAmendmentOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/amendment',
  summary: 'Reseal without leavers and with joiners, and solve with everyone else pinned. Publishes nothing',
  access: 'admin',
  input: inRound.extend({
    leavers: z.array(id).default([]),
    joiners: z
      .array(
        z.object({
          agentId: id,
          side,
          /** Without it, the joiner's own latest answer on that side is carried over. */
          preferences: givenPreferences.optional(),
          /** For a project whose present owner never answered: carry over a former owner's, unseen. */
          countsFormerAnswer: z.boolean().optional(),
        }),
      )
      .default([]),
    /** By default, those of the published run. */
    settings: settings.partial().default({}),
  }),
  output: z.object({ runId: id }),
});

export const discardAmendmentOp = operation({
  method: 'DELETE',
  path: '/api/rounds/{roundId}/amendment',
  summary: 'Abandon the amendment in preparation',
  access: 'admin',
  input: inRound,
  output: nothing,
});

export const listAmendmentCandidatesOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/amendment/candidates',
  summary: 'List who could leave or join a round',
  access: 'admin',
  input: inRound,
  output: z.object({
    members: z.array(named.extend({ side, active: z.boolean() })),
    /** `answeredIn` names the round whose answer would be carried over. */
    outsiders: z.array(
      named.extend({
        side,
        answeredIn: z.string().nullable(),
        /** For a project that has only a former owner's answer. With no name, it was imported for no owner. */
        formerAnswer: z.object({ ownerName: z.string().nullable(), answeredIn: z.string() }).optional(),
      }),
    ),
  }),
});
