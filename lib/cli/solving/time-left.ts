/** The solver refuses a limit of 0, so one that is used up becomes a moment. */
const LEAST_SECONDS = 1e-6;

export const timeLeft = (limitSeconds: number | undefined, spentSeconds: number) =>
  limitSeconds === undefined ? undefined : Math.max(limitSeconds - spentSeconds, LEAST_SECONDS);
