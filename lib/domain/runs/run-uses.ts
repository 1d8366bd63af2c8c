import type { Run } from '../api/run-fields';
import type { RoundState } from '../round-state';

export const canPublish = (state: RoundState, run: Run) =>
  !run.outdated && (state === 'closed' || run.pending);

/** An edit of the published teams is an amendment. One that breaks a newer rule can be edited to keep it. */
export const canEdit = (state: RoundState, run: Run) =>
  canPublish(state, run) || run.published || run.breaks !== undefined;
