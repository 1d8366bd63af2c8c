import type { Need } from '@/lib/sheets/needs';
import type { MissedChoice, ResultView } from '../api/results';
import { labelOf } from '../namesakes';
import { wordNeed, wordSize } from '../rules/word-rules';
import { countOf, SEATS, type SideNames } from '../side-names';
import { inWords, percentOf } from '../staff-wording';

const BY_RULE = 'A staffing rule decided it.';

/** What `BY_RULE` stands for. It is the same for everyone, so that it tells nobody which part applied to them. */
export const RULE_NOTE =
  'Staffing rules are HR’s own rules and decisions, everyone’s private answers, and the aim of the best teams for all. To keep those private, the page does not say which applied.';

const needsInWords = (needs: Need[]) => needs.map(wordNeed).join(' and ');
const floorInWords = ({ floor }: ResultView) => `the round’s minimum of ${percentOf(floor ?? 0)}%`;

export function wordCause(choice: MissedChoice, view: ResultView, names: SideNames): string {
  const { side, limit, needs, vetoed } = choice;
  const reader = view.agent.side;
  switch (choice.cause) {
    case 'own-veto':
      if (!vetoed) return 'You had also ruled this one out.';
      return vetoed.length > 1
        ? `You had ruled out ${labelOf(vetoed[0])} with ${labelOf(vetoed[1])}.`
        : `That would have meant working with ${labelOf(vetoed[0])}, which you had ruled out.`;
    case 'left':
      return `No longer among this round’s ${names[side].plural}.`;
    case 'placed-by-hr':
      return `HR placed you on ${inWords(view.teams.map(({ project }) => labelOf(project)))}.`;
    case 'did-not-run':
      return 'It did not run this time.';
    case 'lost-manager':
      return `Its ${names.manager.singular} left, and no other took over.`;
    case 'own-floor':
      return `By your own lists, that team would not have scored above ${floorInWords(view)}.`;
    case 'skill': {
      const team = side === 'project' ? 'It' : 'Their team';
      return needs[0].bound === 'at-least'
        ? `${team} was full, and needed ${needsInWords(needs)}.`
        : `${team} could take ${needsInWords(needs)}.`;
    }
    case 'team-full':
      return reader === 'engineer' ? 'Their team was full.' : 'Your team was full.';
    case 'limited':
      if (side === 'engineer') return 'Could join only one team, and joined another.';
      if (side === 'manager') return `Could lead only ${countOf(limit, names.project)}.`;
      return reader === 'manager'
        ? `It could have only one ${names.manager.singular}.`
        : `It had only ${countOf(limit, SEATS)}.`;
    case 'held':
      return 'When the round was amended, everyone who stayed kept their place.';
    case 'rule':
      return BY_RULE;
  }
}

/** Empty unless the reader's side outnumbered its places. */
export function wordShortage({ agent, room: { candidates, places } }: ResultView, sides: SideNames): string {
  if (candidates <= places) return '';
  const all = countOf(candidates, sides[agent.side]);
  return {
    engineer: `The round had ${all} for ${countOf(places, SEATS)}.`,
    manager: `The round had ${all} for ${countOf(places, sides.project)}.`,
    project: `The round had ${all}, and ${sides.manager.plural} to lead only ${places}.`,
  }[agent.side];
}

export function wordEndedTeam({ endedTeam }: ResultView, { manager, engineer }: SideNames): string {
  if (!endedTeam) return '';
  const project = labelOf(endedTeam.project);
  return {
    project: `${project} was taken out of the round, so its team has ended.`,
    manager: `The team on ${project} has ended: its ${manager.singular} left, and no other took over.`,
    engineer: `The team on ${project} has ended: its ${engineer.plural} left, and no others took their places.`,
    hr: `The team on ${project} ended when HR amended the round.`,
  }[endedTeam.by];
}

export function wordNoPlace(view: ResultView, sides: SideNames): string {
  const { engineer, manager, project } = sides;
  const short = (sentence: string) => `${sentence} ${wordShortage(view, sides)}`.trim();
  switch (view.noPlace) {
    case 'team-ended':
      return wordEndedTeam(view, sides);
    case 'by-hand':
      return 'HR changed the teams by hand, and took you off yours.';
    case 'own-veto':
      return 'You had ruled out every place that was left.';
    case 'own-floor':
      return `By your own answer, no place that was left would have scored above ${floorInWords(view)}.`;
    case 'skill':
      return 'The teams that had room could not take you because of the skills that they asked for.';
    case 'no-seat':
      return short('Every team that runs is full.');
    case 'no-project':
      return short(`Every ${project.singular} has its ${manager.singular}.`);
    case 'no-manager':
      return short(`No ${manager.singular} was left to lead another team.`);
    case 'no-engineer':
      return `No ${engineer.singular} was left for another team.`;
    case 'needs': {
      const { minTeam, needs } = view.ownNeeds!;
      const needed = [
        ...(minTeam > 1 ? [wordSize({ min: minTeam }, { sides })] : []),
        ...needs.map(wordNeed),
      ];
      return `To run, it needed ${needed.join(' and ')}, and the ${engineer.plural} who were left could not meet that.`;
    }
    case 'rule':
    case undefined:
      return BY_RULE;
  }
}

/** A heading, and why there is no score. */
export function wordNoScore({ noScore }: ResultView): [title: string, why: string] {
  if (!noScore)
    return ['No preferences given', 'With no preferences given, there is no score for this round.'];
  return [
    'No score this time',
    {
      'only-vetoes': 'What you ruled out was kept to. You ranked nobody, so there is no score.',
      'all-left': 'Everything that you ranked has left the round, so there is no score.',
      'former-owner':
        'The answer that counted was given before you became the owner. It is private, and so is its score.',
    }[noScore],
  ];
}
