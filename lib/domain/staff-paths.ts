export const preferencesPath = (roundId: string, agentId: string) =>
  `/rounds/${roundId}/preferences/${agentId}`;

export const resultPath = (roundId: string, agentId: string) => `/rounds/${roundId}/result/${agentId}`;
