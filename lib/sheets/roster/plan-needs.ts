import { addTo } from '../names/directory';
import { fold } from '../names/fold';
import { LONGEST_TRAIT, MOST_NEEDS, needKey, TRAIT_KINDS, traitKey, traitsOf } from '../needs';
import type { Need, Trait, Traits } from '../needs';
import { quote, type ProblemLog } from '../problems';
import type { WrittenNeed } from './need-cell';
import { clashesIn } from './project-clashes';
import type { RosterEntry } from './roster-entry';

/** The user's word on whether a name in a need is a skill, a tag or a title. */
export interface TraitAnswer {
  text: string;
  of: Trait['of'];
}

/** A skill of a project, named by its id or name in the file, that its team must have at least once. */
export interface SkillNeed {
  project: string;
  skill: string;
}

export interface NeedOptions {
  traits?: TraitAnswer[];
  skillNeeds?: SkillNeed[] | 'all';
}

interface Asked {
  seats: number;
  minTeam: number;
  needs: Need[];
}

export const needOfSkill = (name: string): Need => ({ bound: 'at-least', count: 1, of: 'skill', name });

/** Settles a project's smallest team and needs, from its row, what is stored and what the user chose. */
export class NeedPlanner {
  private held?: Set<string>;
  private readonly chosen = new Map<string, string[]>();

  constructor(
    private readonly engineers: Traits[],
    private readonly options: NeedOptions,
    private readonly log: ProblemLog,
  ) {
    const { skillNeeds = [] } = options;
    if (skillNeeds !== 'all')
      for (const { project, skill } of skillNeeds) addTo(this.chosen, fold(project), skill);
  }

  plan(entry: RosterEntry, stored: Asked & { skills: string[] }): Omit<Asked, 'seats'> {
    const seats = entry.seats ?? stored.seats;
    const usable = (given: Partial<Asked>, outcome: string) => {
      const [clash] = clashesIn({ seats, minTeam: 1, needs: [], ...given });
      if (clash) this.log.warn(entry.place, `${quote(entry.name)}: ${clash.message} ${outcome}`);
      return clash ? {} : given;
    };
    const written = entry.needs && this.resolved(entry, entry.needs);
    const { minTeam, needs } = {
      ...stored,
      ...(entry.minTeam && usable({ minTeam: entry.minTeam }, 'It is not used.')),
      ...(written && usable({ needs: written }, 'Its needs are not used.')),
    };
    // Only what is stored can clash by now.
    for (const { message } of clashesIn({ seats, minTeam, needs }))
      this.log.error(entry.place, `${quote(entry.name)}: ${message} Give it more seats, or ask for less.`);

    const skills =
      this.options.skillNeeds === 'all'
        ? (entry.skills ?? stored.skills)
        : [entry.externalId ?? [], entry.name].flat().flatMap((key) => this.chosen.get(fold(key)) ?? []);
    const all = [...needs];
    for (const need of skills.map(needOfSkill)) {
      if (all.some((one) => needKey(one) === needKey(need))) continue;
      if (usable({ needs: [...all, need] }, 'It is not made a need.').needs) all.push(need);
    }
    const earlier = new Set(stored.needs.map(needKey));
    for (const need of all) {
      if (need.bound === 'at-most' || earlier.has(needKey(need)) || this.isHeld(need)) continue;
      this.log.warn(
        entry.place,
        `Nobody has the ${need.of} ${quote(need.name)} yet, and ${quote(entry.name)} cannot be staffed until someone does.`,
      );
    }
    return { minTeam, needs: all };
  }

  private isHeld(trait: Trait): boolean {
    return (this.held ??= new Set(this.engineers.flatMap(traitsOf).map(traitKey))).has(traitKey(trait));
  }

  private resolved({ name: project, place }: RosterEntry, written: WrittenNeed[]): Need[] | undefined {
    if (written.length > MOST_NEEDS || written.some(({ name }) => name.length > LONGEST_TRAIT)) {
      const limits = `${MOST_NEEDS} needs, with names of ${LONGEST_TRAIT} characters`;
      this.log.warn(place, `The needs of ${quote(project)} are not used. There can be up to ${limits}.`);
      return undefined;
    }
    const needs = written.flatMap((need) => {
      const of = need.of ?? this.kindOf(need.name);
      const message = `It is not clear whether ${quote(need.name)} is a skill, a tag or a title, so the needs of ${quote(project)} are not used.`;
      if (!of) this.log.warn(place, message, { kind: 'trait', text: need.name });
      return of ? { ...need, of } : [];
    });
    return needs.length === written.length ? needs : undefined;
  }

  /** What the user said, or else the one way in which engineers have this name. */
  private kindOf(name: string): Trait['of'] | undefined {
    const kinds = TRAIT_KINDS.filter((of) => this.isHeld({ of, name }));
    const answer = this.options.traits?.find(({ text }) => fold(text) === fold(name));
    return answer?.of ?? (kinds.length === 1 ? kinds[0] : undefined);
  }
}
