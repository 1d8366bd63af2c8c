import type { Letter } from '../mail/queue-mail';

const WORDING = {
  published: (round: string) => ({
    subject: `Your result for ${round}`,
    body: `The outcome of ${round} is published. Sign in to see yours.`,
  }),
  amended: (round: string) => ({
    subject: `A change for you in ${round}`,
    body: `The outcome of ${round} was amended, and the change concerns you or your team. Sign in to see where you stand.`,
  }),
  withdrawn: (round: string) => ({
    subject: `The outcome of ${round} is withdrawn`,
    body: `The published outcome of ${round} no longer holds. You will be told when there is a new one.`,
  }),
};

export const publicationLetter = (
  kind: keyof typeof WORDING,
  round: { id: string; name: string },
): Letter => ({
  kind,
  roundId: round.id,
  path: '/',
  ...WORDING[kind](round.name),
});
