import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Need, Priority, Trait } from '@/lib/sheets/needs';
import type { Terms } from '../api/rule-fields';
import { countOf } from '../side-names';

export const PRIORITY_NAMES: Record<Priority, string> = { normal: 'Normal', high: 'High', must: 'Must run' };

const AND = new Intl.ListFormat('en-GB');

/** Follows "people" or a number. */
export function wordTrait({ of, name }: Trait, has = true): string {
  return of === 'tag'
    ? `${has ? '' : 'not '}tagged ${name}`
    : `${has ? 'with' : 'without'} the ${of} ${name}`;
}

/** "at least 1 with the skill Security". */
export function wordNeed(need: Need): string {
  const { bound, count } = need;
  const amount = { 'at-least': `at least ${count}`, 'at-most': `at most ${count}`, only: 'only people' }[
    bound
  ];
  return `${bound === 'at-most' && count === 0 ? 'nobody' : amount} ${wordTrait(need)}`;
}

/** "3 to 5 engineers". */
export function wordSize(
  { min = 1, max }: { min?: number; max?: number },
  { sides }: Pick<Vocabulary, 'sides'>,
) {
  if (max === undefined) return `at least ${countOf(min, sides.engineer)}`;
  const most = countOf(max, sides.engineer);
  return min === max ? `exactly ${most}` : min === 1 ? `at most ${most}` : `${min} to ${most}`;
}

/** A rule as a whole sentence, under today's names. It is never stored, so erasure need not look for it. */
export function sentenceOf(terms: Terms, words: Vocabulary): string {
  const { sides } = words;
  const names = terms.agentIds.map((id) => words.nameOf(id));
  const [subject, all] = [names[0] ?? 'Every team', AND.format(names)];
  switch (terms.kind) {
    case 'pin':
      return `${subject} is pinned to ${names[1]}.`;
    case 'forbid':
      return `${all} may not be together.`;
    case 'together':
      return `Keep ${all} together.`;
    case 'apart':
      return `Keep ${all} apart.`;
    case 'first':
      return `Place ${subject} first.`;
    case 'owners':
      return `Any ${sides.manager.singular} who owns a ${sides.project.singular} leads it.`;
    case 'even':
      return 'Teams are of even size, as far as their seats allow.';
    case 'size':
      return `${subject} ${terms.min ? 'needs' : 'may have'} ${wordSize(terms, words)}.`;
    case 'need':
      return `${subject} ${terms.need.bound === 'at-least' ? 'needs' : 'may have'} ${wordNeed(terms.need)}.`;
    case 'waiver':
      return `${subject} is let off its need for ${wordNeed(terms.need)}.`;
    case 'priority':
      return terms.priority === 'must'
        ? `${subject} must run.`
        : `${subject} has ${terms.priority} priority.`;
    case 'load':
      return `${names[0] ?? `Each ${sides.manager.singular}`} can lead ${countOf(terms.max, sides.project)}.`;
  }
}
