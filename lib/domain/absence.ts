import { AppError } from './app-error';

/** Why a form or a result that someone had, or was told of, is not there. */
const ABSENCES = {
  cancelled: {
    title: 'This round is cancelled',
    message: 'HR has cancelled this round, so no answer is needed.',
  },
  'handed-over': {
    title: 'This has changed hands',
    message:
      'You are no longer its owner, so you do not answer for it or see its result. The new owner cannot see your answer.',
  },
  'taken-out': {
    title: 'No longer in this round',
    message: 'HR has taken this out of the round, so it has no team or score there. HR can tell you more.',
  },
  'you-are-out': {
    title: 'You are no longer in this round',
    message: 'HR has taken you out of the round, so you have no team or score in it. HR can tell you more.',
  },
  withdrawn: {
    title: 'This result was withdrawn',
    message: 'HR has withdrawn the outcome of this round. You will be told when there is a new one.',
  },
};

/** A "not found" whose reason is the caller's to know. */
export class Absence extends AppError {
  readonly title: string;

  constructor(kind: keyof typeof ABSENCES) {
    super('not-found', ABSENCES[kind].message);
    this.title = ABSENCES[kind].title;
  }
}
