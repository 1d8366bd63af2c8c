/** Findings about team rules as whole sentences. Files and pages differ only in what they call agents and sides. */
import { firstFew } from '../market/json-values';
import type { Quota, Side } from '../market/types';
import type { Finding, Rule } from './findings';

export type TeamFinding = Extract<
  Finding,
  {
    kind:
      | 'pin-unled'
      | 'required-unstaffed'
      | 'quota-broken'
      | 'parted'
      | 'overloaded'
      | 'pinned-past-load'
      | 'too-few-members'
      | 'too-few-leads'
      | 'clash';
  }
>;

/** What a file or a page calls agents and sides. */
export interface Vocabulary {
  nameOf: (id: string) => string;
  sides: Record<Side, { singular: string; plural: string }>;
  /** Follows a number of engineers. By default a group goes by its name. */
  wordGroup?: (group: string) => string;
}

export const FILE_WORDS: Vocabulary = {
  nameOf: (id) => id,
  sides: {
    engineer: { singular: 'engineer', plural: 'engineers' },
    manager: { singular: 'manager', plural: 'managers' },
    project: { singular: 'project', plural: 'projects' },
  },
};

const RULES_SHOWN = 12;

const counted = (count: number, side: Side, { sides }: Vocabulary) =>
  `${count} ${count === 1 ? sides[side].singular : sides[side].plural}`;

const members = (count: number, group: string | undefined, words: Vocabulary) =>
  counted(count, 'engineer', words) +
  (group === undefined ? '' : ` ${words.wordGroup?.(group) ?? `of the group "${group}"`}`);

function named(ids: readonly string[], { nameOf }: Vocabulary): string {
  const names = ids.map((id) => nameOf(id));
  return names.length === 2 ? names.join(' and ') : firstFew(names);
}

export function wordTeamFinding(found: TeamFinding, words: Vocabulary): string {
  const { nameOf: name, sides } = words;
  switch (found.kind) {
    case 'pin-unled':
      return `${name(found.person)} is pinned to ${name(found.project)} but does not lead it.`;
    case 'required-unstaffed':
      return `${name(found.project)} must run, but has no team.`;
    case 'quota-broken': {
      const { project, quota, count } = found;
      const has = `${name(project)} has ${members(count, quota.group, words)}`;
      return count < (quota.min ?? 0)
        ? `${has}, but needs at least ${quota.min}.`
        : `${has}, but may have at most ${quota.max}.`;
    }
    case 'parted':
      return `${named(found.engineers, words)} must stay together, but do not.`;
    case 'overloaded':
      return `${name(found.manager)} leads ${counted(found.projects.length, 'project', words)}, but may lead at most ${found.load}.`;
    case 'pinned-past-load':
      return `${name(found.person)} may lead at most ${counted(found.load, 'project', words)}, but is pinned to ${named(found.projects, words)}.`;
    case 'too-few-members': {
      const [projects, needed] = [named(found.projects, words), members(found.needed, found.group, words)];
      const supply =
        ['there are none', 'there is only one'][found.members] ?? `there are only ${found.members}`;
      return found.projects.length === 1
        ? `${projects} must run and needs ${needed}, but ${supply}.`
        : `${projects} must run and need ${needed} between them, but ${supply}.`;
    }
    case 'too-few-leads':
      return `${named(found.projects, words)} must run, but the ${sides.manager.plural} may lead only ${counted(found.places, 'project', words)} between them.`;
    case 'clash': {
      const more = found.rules.length - RULES_SHOWN;
      return [
        'These rules cannot all hold.',
        ...found.rules.slice(0, RULES_SHOWN).map((rule) => wordRule(rule, words)),
        ...(more > 0 ? [`And ${more} more.`] : []),
      ].join(' ');
    }
  }
}

export function wordRule(rule: Rule, words: Vocabulary): string {
  const { nameOf: name, sides } = words;
  switch (rule.kind) {
    case 'pin':
      return `${name(rule.person)} is pinned to ${name(rule.project)}.`;
    case 'forbid':
      return `${named(rule.ids, words)} are forbidden to be together.`;
    case 'required':
      return `${name(rule.project)} must run.`;
    case 'quota':
      return wordQuota(rule, words);
    case 'together':
      return `${named(rule.engineers, words)} must stay together.`;
    case 'seats':
      return `${name(rule.project)} has room for ${rule.seats}.`;
    case 'vetoes':
      return `The vetoes of ${name(rule.agent)} must be kept.`;
    case 'floor':
      return `Everyone placed must be more than ${Number((100 * rule.floor).toFixed(4))}% satisfied.`;
    case 'loads':
      return `No ${sides.manager.singular} may lead more ${sides.project.plural} than their load.`;
  }
}

function wordQuota({ project, group, min, max }: Quota, words: Vocabulary): string {
  const team = project === undefined ? 'Every team' : words.nameOf(project);
  if (max === undefined) return `${team} needs at least ${members(min!, group, words)}.`;
  if (!min) return `${team} may have at most ${members(max, group, words)}.`;
  return min === max
    ? `${team} needs exactly ${members(max, group, words)}.`
    : `${team} needs from ${min} to ${members(max, group, words)}.`;
}
