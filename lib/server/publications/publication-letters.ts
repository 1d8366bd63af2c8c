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
  rescored: (round: string) => ({
    subject: `Your score in ${round} has changed`,
    body: `The outcome of ${round} was amended. Your team is the same, but your score is not, because a name has left or joined those whom you could rank. Sign in to see it.`,
  }),
  withdrawn: (round: string) => ({
    subject: `The outcome of ${round} is withdrawn`,
    body: `The published outcome of ${round} no longer holds. You will be told when there is a new one.`,
  }),
};

export type Occasion = keyof typeof WORDING;

export const publicationLetter = (occasion: Occasion, round: { id: string; name: string }): Letter => ({
  kind: occasion === 'rescored' ? 'amended' : occasion,
  roundId: round.id,
  path: '/',
  ...WORDING[occasion](round.name),
});
