export const MOST_COMPARED = 4;

export const runsPath = (roundId: string) => `/admin/rounds/${roundId}/runs`;

export const runPath = (run: { roundId: string; id: string }) => `${runsPath(run.roundId)}/${run.id}`;

export const sweepPath = (roundId: string, sweepId: string) => `${runsPath(roundId)}/sweeps/${sweepId}`;

export const comparePath = (roundId: string, runIds: string[]) =>
  `${runsPath(roundId)}/compare?${runIds.map((id) => `run=${id}`).join('&')}`;

export const publicationPath = (roundId: string) => `/admin/rounds/${roundId}/publication`;
