import { fold } from '@/lib/sheets/names/fold';
import type { Suggestion } from './api/answers';

/** What a reader knows already. Nothing in it comes from anyone's preferences. */
export interface Circle {
  /** The people and projects of their present teams, and of their earlier ones. */
  presentTeam: Set<string>;
  pastTeams: Set<string>;
  projectSkills: string[];
  ownSkills: string[];
}

/** Few enough that each reason has a place on the first page. */
const MOST = { pastTeam: 4, skills: 10, newcomers: 4 };

/** The suggested candidates by id, best first. Equals stay in the order in which they are given. */
export function suggest(
  candidates: { id: string; skills: string[] }[],
  circle: Circle,
  isNew: (id: string) => boolean,
): Map<string, Suggestion> {
  const [forProject, own] = [circle.projectSkills, circle.ownSkills].map((all) => new Set(all.map(fold)));
  const byFit = candidates
    .map(({ id, skills }) => ({
      id,
      forProject: skills.filter((skill) => forProject.has(fold(skill))),
      own: skills.filter((skill) => own.has(fold(skill))),
    }))
    .sort(
      (one, other) => other.forProject.length + other.own.length - one.forProject.length - one.own.length,
    );
  type Fit = (typeof byFit)[number];

  const suggestions = new Map<string, Suggestion>();
  function take(most: number, why: (fit: Fit) => Suggestion | false) {
    const limit = suggestions.size + most;
    for (const fit of byFit) {
      if (suggestions.size >= limit) return;
      const suggestion = !suggestions.has(fit.id) && why(fit);
      if (suggestion) suggestions.set(fit.id, suggestion);
    }
  }
  take(Infinity, ({ id }) => circle.presentTeam.has(id) && { reason: 'present-team', skills: [] });
  take(MOST.pastTeam, ({ id }) => circle.pastTeams.has(id) && { reason: 'past-team', skills: [] });
  take(MOST.skills, (fit) =>
    fit.own.length > fit.forProject.length
      ? { reason: 'own-skills', skills: fit.own }
      : fit.forProject.length > 0 && { reason: 'project-skills', skills: fit.forProject },
  );
  take(MOST.newcomers, ({ id }) => isNew(id) && { reason: 'newcomer', skills: [] });
  return suggestions;
}
