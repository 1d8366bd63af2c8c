import { z } from 'zod';
import { agentInRound } from './answers';
import { nothing, side, text, toldApart, id } from './fields';
import { operation } from './operation';
import { inRound } from './rounds';

export const MAX_PRIVATE_NOTE = 2000;

export const listPrivateNotesOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/private-notes',
  summary: 'List whose results carry a private note. A preview has its words',
  access: 'admin',
  /** With `runId`, as it would be once that run is published. */
  input: inRound.extend({ runId: id.optional() }),
  /** `owner` is who reads a project's note. */
  output: z.object({ items: z.array(toldApart.extend({ side, owner: z.string().nullable() })) }),
});

export const setPrivateNoteOp = operation({
  method: 'PUT',
  path: '/api/rounds/{roundId}/private-notes/{agentId}',
  summary:
    'Write the note that only one person, or a project’s owner, sees with their result. Empty clears it',
  access: 'admin',
  input: agentInRound.extend({
    note: text(MAX_PRIVATE_NOTE),
    /** Holds the change until this run is published. Without it, a published round shows it at once. */
    runId: id.optional(),
  }),
  output: nothing,
});
