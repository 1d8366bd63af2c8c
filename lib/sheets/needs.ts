/** What a business needs of its teams, as a roster states it. */
import { fold } from './names/fold';

export const TRAIT_KINDS = ['skill', 'tag', 'title'] as const;
export const BOUNDS = ['at-least', 'at-most', 'only'] as const;
export const PRIORITIES = ['normal', 'high', 'must'] as const;
export const MOST_NEEDS = 50;
export const MOST_TAGS = 50;
export const LONGEST_TRAIT = 100;
export const MOST_PROJECTS_LED = 100;
export type Priority = (typeof PRIORITIES)[number];

/** What a need counts. Staff set their own skills and title, and only HR sets or sees a tag. */
export interface Trait {
  of: (typeof TRAIT_KINDS)[number];
  name: string;
}

export interface Need extends Trait {
  bound: (typeof BOUNDS)[number];
  /** 0 where the bound is `only`. */
  count: number;
}

export interface Traits {
  skills: string[];
  tags: string[];
  title: string;
}

/** Equal for two spellings of one trait. */
export const traitKey = ({ of, name }: Trait) => `${of} ${fold(name)}`;

/** A project holds one need at most for each of these. */
export const needKey = (need: Need) => `${need.bound} ${traitKey(need)}`;

export const traitsOf = ({ skills, tags, title }: Traits): Trait[] => [
  ...skills.map((name) => ({ of: 'skill' as const, name })),
  ...tags.map((name) => ({ of: 'tag' as const, name })),
  ...(title ? [{ of: 'title' as const, name: title }] : []),
];
