import type { Fault } from '@/lib/matching/check/findings';
import type { Judge, Triple } from '@/lib/matching/check/judge';
import { inPercent } from './plain-words';
import type { Seat, Table } from './seating';

/** How one person would fare on one project. */
export interface Prospect {
  project: string;
  /** They are on it already. */
  isOwn: boolean;
  /** Null if they gave no preferences, or if nobody is free to complete the team. */
  score: number | null;
  /** Where the project lacks the other side: the free person whom the score counts on. */
  partner?: string;
  /** They could join without a swap. */
  hasRoom: boolean;
  /** A rule that they would break there, whoever made way for them. */
  barredBy?: Fault;
  /** No project that the rules allow would score more. */
  isBest: boolean;
}

/** Every project, from where this person would be happiest down. A score is the one that the move would give. */
export function prospectsOf(judge: Judge, seating: Table[], seats: Seat[], from: Seat): Prospect[] {
  const { person } = from;
  const side = judge.sideOf.get(person) === 'manager' ? 'manager' : 'engineer';
  const own = judge.satisfactionOf(person);
  const muOf = (triple: Triple) =>
    own.mu(side === 'manager' ? triple.engineer : triple.manager, triple.project);
  const triplesAt = ({ project, manager, engineers }: Table): Triple[] =>
    side === 'manager'
      ? engineers.map((engineer) => ({ engineer, manager: person, project }))
      : manager
        ? [{ engineer: person, manager, project }]
        : [];
  const free = seats.filter((seat) => seat.project === null && judge.sideOf.get(seat.person) !== side);
  const led = seating.filter(({ manager }) => manager === person);

  function bestWithFree(project: string): Triple | undefined {
    const ranked = free
      .flatMap(({ person: other }) => triplesAt({ project, manager: other, engineers: [other] }))
      .sort((one, other) => muOf(other) - muOf(one));
    return ranked.find((triple) => judge.objections(triple).length === 0) ?? ranked.at(0);
  }

  const prospects = seating.map((table) => {
    const { project, manager, engineers } = table;
    const isOwn = manager === person || engineers.includes(person);
    const present = triplesAt(table);
    const imagined = present.length === 0 ? bestWithFree(project) : undefined;
    const triples = imagined ? [imagined] : present;
    // A manager's score is the mean over all the teams that they would then lead.
    const kept = led.filter((other) => other !== table && (isOwn || other.project !== from.project));
    const mus = [...triples, ...kept.flatMap(triplesAt)].map(muOf);
    const hasRoom = side === 'manager' ? !manager : engineers.length < judge.seatsOf(project);
    return {
      ...{ project, isOwn, hasRoom },
      score: own.silent || triples.length === 0 ? null : mus.reduce((sum, mu) => sum + mu) / mus.length,
      partner: imagined?.[side === 'manager' ? 'engineer' : 'manager'],
      barredBy:
        triples.flatMap((triple) => judge.objections(triple)).at(0) ??
        pinAbandoned(judge, from, isOwn) ??
        (side === 'engineer' && !isOwn ? quotaInTheWay(judge, table, person, hasRoom) : undefined),
    };
  });

  const shown = ({ score }: { score: number | null }) => (score === null ? -1 : inPercent(score));
  const best = Math.max(0, ...prospects.filter(({ barredBy }) => !barredBy).map(shown));
  const ease = ({ isOwn, barredBy, hasRoom }: Prospect) => (isOwn ? 3 : barredBy ? 0 : hasRoom ? 2 : 1);
  return prospects
    .map((one): Prospect => ({ ...one, isBest: best > 0 && !one.barredBy && shown(one) === best }))
    .sort((one, other) => shown(other) - shown(one) || ease(other) - ease(one));
}

/** A manager with projects to spare may join another, but not by leaving the one that they are pinned to. */
function pinAbandoned(judge: Judge, { person, project }: Seat, stays: boolean): Fault | undefined {
  if (stays || project === null || !judge.projectsPinnedFor(person).includes(project)) return undefined;
  return { kind: 'pin-unled', person, project };
}

/** A quota that the team keeps now, and would not with this engineer in a free seat or in any member's. */
function quotaInTheWay(judge: Judge, { project, engineers }: Table, person: string, hasRoom: boolean) {
  const { teamRules } = judge;
  const brokenAlready = teamRules.brokenQuotas(project, engineers);
  const movable = engineers.filter((member) => judge.projectsPinnedFor(member).length === 0);
  const faults = [...(hasRoom ? [null] : []), ...movable].map((leaver): Fault | undefined => {
    const team = [...engineers.filter((member) => member !== leaver), person];
    const quota = teamRules.brokenQuotas(project, team).find((one) => !brokenAlready.includes(one));
    return quota && { kind: 'quota-broken', project, quota, count: teamRules.countedBy(quota, team).length };
  });
  return faults.every(Boolean) ? faults[0] : undefined;
}
