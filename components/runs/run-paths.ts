import type { NamedAgent } from '@/lib/domain/api/run-fields';

export const MOST_COMPARED = 4;

export const runsPath = (roundId: string) => `/admin/rounds/${roundId}/runs`;

export const runPath = (run: { roundId: string; id: string }) => `${runsPath(run.roundId)}/${run.id}`;

export const sweepPath = (roundId: string, sweepId: string) => `${runsPath(roundId)}/sweeps/${sweepId}`;

export const comparePath = (roundId: string, runIds: string[]) =>
  `${runsPath(roundId)}/compare?${runIds.map((id) => `run=${id}`).join('&')}`;

export const publicationPath = (roundId: string) => `/admin/rounds/${roundId}/publication`;

export const amendPath = (roundId: string) => `${publicationPath(roundId)}/amend`;

type Agent = Pick<NamedAgent, 'id' | 'side'>;

/** With `focus` chosen, or in view. */
export const boardPath = (run: { roundId: string; id: string }, focus?: Agent) =>
  `${runPath(run)}/board${focus ? `?${focus.side === 'project' ? 'project' : 'person'}=${focus.id}` : ''}`;

export const agentPath = ({ id, side }: Agent) =>
  `/admin/${side === 'project' ? 'projects' : 'people'}/${id}`;
