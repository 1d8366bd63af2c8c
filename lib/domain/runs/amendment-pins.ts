/**
 * Pins everyone who stays to their project. A pinned person must be placed, so a team that has lost its manager
 * or all its engineers is pinned only if someone free can fill the gap; otherwise its people are released.
 */
import type { Judge } from '@/lib/matching/check/judge';
import type { Pin, Team } from '@/lib/matching/market/types';

interface Remnant {
  project: string;
  manager: string | null;
  engineers: string[];
}

/** `judge` holds the amended market with its forbids, and no pins. */
export function amendmentPins(judge: Judge, published: Team[]): Pin[] {
  const stays = (id: string) => judge.sideOf.has(id);
  const remnants = published
    .filter(({ project }) => stays(project))
    .map(({ project, manager, engineers }): Remnant => ({
      project,
      manager: stays(manager) ? manager : null,
      engineers: engineers.filter(stays),
    }));
  const allows = (engineer: string, manager: string, project: string) =>
    judge.objections({ engineer, manager, project }).length === 0;
  const freeOn = (side: 'engineers' | 'managers', held: Remnant[]) => {
    const taken = new Set(held.flatMap(({ manager, engineers }) => [manager, ...engineers]));
    return judge.market[side].map(({ id }) => id).filter((id) => !taken.has(id));
  };

  const whole = remnants.filter(({ manager, engineers }) => manager && engineers.length > 0);
  const refilled = fillable(
    remnants.filter(({ manager, engineers }) => manager && engineers.length === 0),
    freeOn('engineers', remnants),
    ({ manager, project }, engineer) => allows(engineer, manager!, project),
  );
  // A manager who has just been released can take over one of these. The largest teams are served first.
  const takenOver = fillable(
    remnants
      .filter(({ manager, engineers }) => !manager && engineers.length > 0)
      .sort((one, other) => other.engineers.length - one.engineers.length),
    freeOn('managers', [...whole, ...refilled]),
    ({ engineers, project }, manager) => engineers.every((engineer) => allows(engineer, manager, project)),
  );
  return [...whole, ...refilled, ...takenOver].flatMap(({ project, manager, engineers }) =>
    [...(manager ? [manager] : []), ...engineers].map((person): Pin => [person, project]),
  );
}

/** As many of the teams as can each be given a different free person, by augmenting paths. */
function fillable(teams: Remnant[], free: string[], suits: (team: Remnant, person: string) => boolean) {
  const teamOf = new Map<string, Remnant>();
  const serve = (team: Remnant, tried: Set<string>): boolean =>
    free.some((person) => {
      if (tried.has(person) || !suits(team, person)) return false;
      tried.add(person);
      const holder = teamOf.get(person);
      if (holder && !serve(holder, tried)) return false;
      teamOf.set(person, team);
      return true;
    });
  return teams.filter((team) => serve(team, new Set()));
}
