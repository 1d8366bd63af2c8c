import type { Side } from '@/lib/matching/market/types';
import type { Concern, Demand, Participant } from './api/participants';
import { ANSWERS, countOf, PEOPLE, SIDES, type SideNames } from './side-names';

const MOST_EXAMPLES = 8;

export const abridged = (all: string[]) =>
  all.length > MOST_EXAMPLES
    ? [...all.slice(0, MOST_EXAMPLES), `and ${all.length - MOST_EXAMPLES} more`]
    : all;

interface RoundFacts {
  /** Without the withdrawn. */
  participants: Omit<Participant, 'savedAt'>[];
  projectDemand: Demand[];
  /** What the rules and the arithmetic say. */
  supply: Concern[];
  /** Those with no way to sign in, to answer or to see their result. */
  lockedOut: { name: string; email: string | null }[];
  /** Those who answered with a list shorter than the round asks for. */
  short: { name: string }[];
  /** In a draft nobody has had the chance to answer. */
  hasOpened: boolean;
}

/** What an admin should know before closing, the gravest first. */
export function readinessOf(facts: RoundFacts, names: SideNames): Concern[] {
  const concerns: Concern[] = [];
  const raise = (
    kind: Concern['kind'],
    severity: Concern['severity'],
    message: string,
    examples: string[] = [],
  ) => concerns.push({ kind, severity, message, examples: abridged(examples) });
  const raiseAbout = (kind: Concern['kind'], rows: { name: string }[], message: string) => {
    if (rows.length > 0)
      raise(
        kind,
        'warning',
        message,
        rows.map((row) => row.name),
      );
  };
  const on = (side: Side) => facts.participants.filter((row) => row.side === side);
  const [engineers, managers, projects] = SIDES.map(on);
  const someProjects = (count: number) => countOf(count, names.project);

  for (const side of SIDES.filter((each) => on(each).length === 0)) {
    raise('empty-side', 'blocker', `No ${names[side].plural} take part yet.`);
  }
  if (concerns.length > 0) return concerns;

  concerns.push(...facts.supply.filter(({ severity }) => severity !== 'note'));
  const ownerless = projects.filter((project) => project.personName === null);
  raiseAbout('no-owner', ownerless, `No owner to answer for ${someProjects(ownerless.length)}.`);
  const { lockedOut } = facts;
  const addressless = lockedOut.filter(({ email }) => email === null);
  raiseAbout(
    'uninvited',
    lockedOut,
    `${countOf(lockedOut.length, PEOPLE)} cannot sign in yet, to answer or to see a result. Invite them under People.`,
  );
  raiseAbout(
    'no-address',
    addressless,
    `No email address for ${addressless.length} of them, so no invitation can help. Add it under People.`,
  );

  if (facts.hasOpened) {
    const isSilent = (row: { status: string }) => row.status === 'silent';
    const silentPeople = [...engineers, ...managers].filter(isSilent);
    const silentProjects = projects.filter((row) => isSilent(row) && !row.formerAnswer);
    const handedOver = projects.filter((row) => row.formerAnswer?.counts === false);
    raiseAbout(
      'handed-over',
      handedOver,
      `No preferences for ${someProjects(handedOver.length)} since the owner changed. Under “Who takes part”, you can let the former owner’s answer count until the new one answers.`,
    );
    const unwanted = engineers.every(isSilent) ? [] : facts.projectDemand.filter((row) => row.listed === 0);
    const people = countOf(silentPeople.length, PEOPLE);
    raiseAbout('silent-people', silentPeople, `No preferences from ${people}, who may be placed anywhere.`);
    raiseAbout(
      'silent-projects',
      silentProjects,
      `No preferences for ${someProjects(silentProjects.length)}.`,
    );
    raiseAbout(
      'short-lists',
      facts.short,
      `Lists are too short in ${countOf(facts.short.length, ANSWERS)}. They still count.`,
    );
    raiseAbout(
      'unwanted-projects',
      unwanted,
      `No ${names.engineer.singular} has listed ${someProjects(unwanted.length)}.`,
    );
  }

  return [...concerns, ...facts.supply.filter(({ severity }) => severity === 'note')];
}
