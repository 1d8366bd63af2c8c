import { AppError } from './app-error';

export const ROUND_STATES = ['draft', 'open', 'closed', 'published', 'cancelled'] as const;
export type RoundState = (typeof ROUND_STATES)[number];

/** To staff, a round in one of these states does not exist. */
export const HIDDEN_STATES = ['draft', 'cancelled'] satisfies RoundState[];

const DESCRIPTION: Record<RoundState, string> = {
  draft: 'still a draft',
  open: 'open for answers',
  closed: 'closed',
  published: 'published',
  cancelled: 'cancelled',
};

/** `deed` completes "so you cannot …". */
export function requireState(round: { state: RoundState }, allowed: RoundState[], deed: string): void {
  if (allowed.includes(round.state)) return;
  throw new AppError('wrong-state', `This round is ${DESCRIPTION[round.state]}, so you cannot ${deed}.`);
}

/** The deadline holds to the millisecond, even when the worker has yet to close the round. */
export function takesAnswers(round: { state: RoundState; closesAt: Date | null }, now: Date): boolean {
  return round.state === 'open' && (round.closesAt === null || now < round.closesAt);
}
