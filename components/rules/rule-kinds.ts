import type { RuleKind } from '@/lib/domain/api/rule-fields';
import { capitalise, type SideNames } from '@/lib/domain/side-names';

export type OfferedKind = Exclude<RuleKind, 'waiver'>;

/** Each kind of rule as the dialog offers it. A waiver is made from the standing need that it sets aside. */
export const ruleKinds = ({
  engineer,
  manager,
  project,
}: SideNames): Record<OfferedKind, { label: string; hint: string }> => ({
  need: {
    label: 'A team’s skills, tags or titles',
    hint: `A ${project.singular} that cannot have this stays unstaffed.`,
  },
  size: {
    label: 'A team’s size',
    hint: `A ${project.singular} that cannot reach its smallest size stays unstaffed.`,
  },
  even: {
    label: 'Even team sizes',
    hint: 'Teams differ by one at most, unless their seats or their own size say otherwise.',
  },
  priority: {
    label: `${capitalise(project.singular)} priority`,
    hint: 'One that must run is always staffed. A high one is favoured, but never at the cost of a filled seat.',
  },
  load: {
    label: `How many ${project.plural} one ${manager.singular} can lead`,
    hint: 'They may be given fewer.',
  },
  owners: {
    label: `Owners lead their own ${project.plural}`,
    hint: `For owners who take part as ${manager.plural}. Those ${project.plural} must then run.`,
  },
  together: {
    label: `Keep ${engineer.plural} together`,
    hint: 'They share one team, or none of them is placed.',
  },
  apart: { label: `Keep ${engineer.plural} apart`, hint: 'No two of them share a team.' },
  first: {
    label: 'Place someone first',
    hint: 'When places are short they get one before others, such as someone on leave who could not answer.',
  },
  pin: { label: `Pin someone to one ${project.singular}`, hint: 'They are placed there in every run.' },
  forbid: { label: 'Forbid a combination', hint: 'Choose two, or all three. They are never put together.' },
});
