import { ruleKindOf } from '@/lib/matching/check/findings';
import type { Judge, Triple } from '@/lib/matching/check/judge';
import type { Result } from '@/lib/matching/market/result';
import type { Side } from '@/lib/matching/market/types';
import { teamsByMember, unstaffedIn } from './standings';

export const UNPLACED_CAUSES = [
  'no-engineer',
  'no-manager',
  'no-project',
  'floor',
  'veto',
  'forbid',
  'pin',
  /** A team's size or needs. */
  'needs',
  'together',
  /** An allowed place is free: stability, an early stop or an edit left it so. */
  'left-open',
] as const;
export type UnplacedCause = (typeof UNPLACED_CAUSES)[number];

/** People without a team, or projects with empty seats, for one cause. */
export interface UnplacedGroup {
  side: Side;
  cause: UnplacedCause;
  ids: string[];
}

/** So many free places are tried for one agent before its cause is taken as known. */
const MOST_TRIED = 2000;

type Outcome = Pick<Result, 'teams' | 'unplaced' | 'vacancies'>;

export function explainUnplaced(judge: Judge, { teams, unplaced, vacancies }: Outcome): UnplacedGroup[] {
  const { market, teamRules } = judge;
  const teamsOf = teamsByMember(teams);
  const unstaffed = unstaffedIn({ vacancies });
  const roomy = teams.filter((team) => team.engineers.length < judge.seatsOf(team.project));
  const { engineers } = unplaced;
  const managers = market.managers
    .map(({ id }) => id)
    .filter((id) => (teamsOf.get(id)?.length ?? 0) < teamRules.loadOf(id));

  const whyEmpty = new Map(vacancies.map(({ project, why }) => [project, why]));
  const causeOf = (place: Triple): UnplacedCause => {
    const [objection] = judge.objections(place);
    if (objection) return ruleKindOf(objection);
    const why = whyEmpty.get(place.project);
    if (why === 'quotas' || why === 'together') return why === 'quotas' ? 'needs' : why;
    const members = teamsOf.get(place.project)?.[0].engineers;
    const list = teamRules.listWith(place.engineer);
    if (!members || judge.fits(place.project, [...members, ...(list ?? [place.engineer])]))
      return 'left-open';
    return list ? 'together' : 'needs';
  };

  function* placesFor(engineer: string) {
    for (const { manager, project } of roomy) yield { engineer, manager, project };
    yield* triplesOf([engineer], managers, unstaffed);
  }
  const groups = new Map<string, UnplacedGroup>();
  const file = (side: Side, id: string, places: Iterable<Triple>, shortage: UnplacedCause) => {
    const cause = causeAmong(places, causeOf) ?? shortage;
    const group = groups.get(side + cause) ?? { side, cause, ids: [] };
    groups.set(side + cause, group);
    group.ids.push(id);
  };

  const allStaffed = unstaffed.length === 0;
  for (const id of engineers) file('engineer', id, placesFor(id), allStaffed ? 'no-project' : 'no-manager');
  for (const id of unplaced.managers) {
    file('manager', id, triplesOf(engineers, [id], unstaffed), allStaffed ? 'no-project' : 'no-engineer');
  }
  const shortageOn = (project: string, hasManager: boolean) =>
    whyEmpty.get(project) === 'quotas' && market.engineers.length > 0
      ? 'needs'
      : hasManager
        ? 'no-engineer'
        : 'no-manager';
  for (const id of unstaffed)
    file('project', id, triplesOf(engineers, managers, [id]), shortageOn(id, managers.length > 0));
  for (const { project, manager } of roomy) {
    file('project', project, triplesOf(engineers, [manager], [project]), shortageOn(project, true));
  }
  return [...groups.values()];
}

function* triplesOf(engineers: string[], managers: string[], projects: string[]) {
  for (const project of projects) {
    for (const manager of managers) for (const engineer of engineers) yield { engineer, manager, project };
  }
}

/** Undefined when there is no free place at all. */
function causeAmong(
  places: Iterable<Triple>,
  causeOf: (place: Triple) => UnplacedCause,
): UnplacedCause | undefined {
  const kinds = new Set<UnplacedCause>();
  let tried = 0;
  for (const place of places) {
    const cause = causeOf(place);
    if (cause === 'left-open') return cause;
    kinds.add(cause);
    if (++tried >= MOST_TRIED) break;
  }
  return UNPLACED_CAUSES.find((cause) => kinds.has(cause));
}
