import { describeInstant } from '@/lib/domain/schedule';
import type { SideNames } from '@/lib/domain/side-names';
import type { MailKind, Round } from '../generated/client';
import { serverSettings } from '../settings';

/** Mail is not private, so a letter holds no names, teams or scores: it says where to look. */
export interface Letter {
  kind: MailKind;
  roundId?: string;
  /** The published version that it tells of. */
  version?: number;
  subject: string;
  /** Plain text, without greeting or link. */
  body: string;
  /** The page that the link opens. */
  path: string;
}

const withDeadline = ({ closesAt, timeZone }: Round, body: string) =>
  closesAt ? `${body} Please answer by ${describeInstant(closesAt, timeZone)}.` : body;

const NOTICES = {
  opened: (round, { project }) => ({
    kind: 'opened',
    subject: `${round.name} is open`,
    body: withDeadline(
      round,
      `${round.name} is open. Your preferences help decide who works on which ${project.singular}. It takes about three minutes.`,
    ),
  }),
  'handed-over': (round, { project }) => ({
    kind: 'opened',
    subject: `Your new ${project.singular} needs an answer in ${round.name}`,
    body: withDeadline(
      round,
      `${round.name} is open, and you have become the owner of a ${project.singular} in it. Your preferences help decide who works on it. It takes about three minutes.`,
    ),
  }),
  reminder: (round) => ({
    kind: 'reminder',
    subject: `Reminder: your preferences for ${round.name}`,
    body: withDeadline(
      round,
      `We have no preferences from you yet for ${round.name}. Without them you may be placed anywhere. It takes about three minutes.`,
    ),
  }),
  'short-lists': (round) => ({
    kind: 'reminder',
    subject: `Reminder: your lists for ${round.name}`,
    body: withDeadline(
      round,
      `Your answers for ${round.name} count, but HR asks for at least ${round.minListLength} on each list, where there are that many to choose from.`,
    ),
  }),
  rebalanced: (round) => ({
    kind: 'rebalanced',
    subject: `The default balance has changed in ${round.name}`,
    body: withDeadline(
      round,
      `HR has changed how the two lists are weighed in ${round.name}, for everyone who has not set a balance of their own. Sign in to accept the new balance, or to keep the one you answered with.`,
    ),
  }),
  rescheduled: ({ name, closesAt, timeZone }) => ({
    kind: 'rescheduled',
    subject: closesAt ? `A new deadline for ${name}` : `${name} no longer has a deadline`,
    body: closesAt
      ? `The deadline for ${name} is now ${describeInstant(closesAt, timeZone)}. You can give or change your preferences until then. The attached file puts it in your calendar.`
      : `${name} stays open until HR closes it. The attached file cancels the old deadline in your calendar.`,
  }),
  departure: (round) => ({
    kind: 'departure',
    subject: `One of your choices has left ${round.name}`,
    body: withDeadline(
      round,
      `At least one name that you ranked is no longer in ${round.name}. The rest of your answer stands. Sign in to see which, and to rank others if you wish.`,
    ),
  }),
  cancelled: ({ name }) => ({
    kind: 'withdrawn',
    subject: `${name} is cancelled`,
    body: `HR has cancelled ${name}. No teams will come of it, and there is nothing for you to do.`,
  }),
  published: ({ name }) => ({
    kind: 'published',
    subject: `Your result for ${name}`,
    body: `The outcome of ${name} is published. Sign in to see yours.`,
  }),
  amended: ({ name }) => ({
    kind: 'amended',
    subject: `A change for you in ${name}`,
    body: `The outcome of ${name} was amended, and the change concerns you or your team. Sign in to see where you stand.`,
  }),
  rescored: ({ name }) => ({
    kind: 'amended',
    subject: `Your score in ${name} has changed`,
    body: `The outcome of ${name} was amended. Your team is the same, but your score is not, because a name has left or joined those whom you could rank. Sign in to see it.`,
  }),
  withdrawn: ({ name }) => ({
    kind: 'withdrawn',
    subject: `The outcome of ${name} is withdrawn`,
    body: `The published outcome of ${name} no longer holds. You will be told when there is a new one.`,
  }),
} satisfies Record<string, (round: Round, names: SideNames) => Omit<Letter, 'path'>>;

export type Notice = keyof typeof NOTICES;

export const roundLetter = (notice: Notice, round: Round, names: SideNames): Letter => ({
  ...NOTICES[notice](round, names),
  roundId: round.id,
  path: '/',
});

export function invitationLetter({ name, sideNames }: { name: string; sideNames: SideNames }): Letter {
  const howToJoin = serverSettings().TERCET_PASSWORDS
    ? 'Choose a password to join. The link works once, for seven days.'
    : 'Sign in with your work account to join.';
  return {
    kind: 'invitation',
    subject: `Join ${name} on Tercet`,
    body: `${name} staffs its ${sideNames.project.plural} with Tercet, where you say who and what you would like to work with. ${howToJoin}`,
    path: '/sign-in',
  };
}

export const RESET_LETTER: Letter = {
  kind: 'reset',
  subject: 'Reset your Tercet password',
  body: 'Someone asked to reset your password. If it was not you, ignore this mail. The link works once, for an hour.',
  path: '/sign-in',
};
