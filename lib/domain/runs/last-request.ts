import type { Round } from '../api/rounds';
import type { Run } from '../api/run-fields';
import { NO_AIMS } from '../rules/aims';

export const usualRequest = ({ settings, aims = NO_AIMS }: Round) => ({ settings, aims, effort: 1 });
export type RunRequest = ReturnType<typeof usualRequest>;

/** What HR last asked the solver for, given the round's runs with the newest first. */
export function lastRequest(round: Round, runs: Run[]): RunRequest {
  const asked = runs.filter(({ kind }) => kind === 'solve' || kind === 'sweep');
  return asked.reduceRight((earlier, { sweep, effort, createdAt, ...run }) => {
    const [settings, aims] = [{ ...run.settings }, { ...(run.aims ?? NO_AIMS) }];
    // What a sweep varies was not chosen.
    if (sweep?.varies === 'tau') settings.tau = earlier.settings.tau;
    if (sweep?.varies === 'fairness' || sweep?.varies === 'continuity')
      aims[sweep.varies] = earlier.aims[sweep.varies];
    // Since a reopening, people may have answered under another default balance.
    if (sweep?.varies === 'gamma' || createdAt < (round.closedAt ?? ''))
      settings.gamma = earlier.settings.gamma;
    return { settings, aims, effort };
  }, usualRequest(round));
}
