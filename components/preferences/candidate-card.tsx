import clsx from 'clsx';
import { Check, Plus, Sparkles } from 'lucide-react';
import type { PointerEvent } from 'react';
import { ProfileCard } from '@/components/profile/profile-card';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Badge } from '@/components/ui/badge';
import { buttonClasses } from '@/components/ui/button-classes';
import { useSideNames } from '@/lib/client/side-names';
import type { Candidate, Suggestion } from '@/lib/domain/api/answers';
import { labelOf } from '@/lib/domain/namesakes';
import { wordNeed, wordSize } from '@/lib/domain/rules/word-rules';
import { countOf, SEATS, type SideNames } from '@/lib/domain/side-names';
import { inWords, ordinal } from '@/lib/domain/staff-wording';
import type { Side } from '@/lib/matching/market/types';

function describeSuggestion({ reason, skills }: Suggestion, side: Side, { project }: SideNames): string {
  const isProject = side === 'project';
  return {
    'present-team': isProject ? `Your present ${project.singular}` : 'On your present team',
    'past-team': isProject ? 'You have been on it before' : 'You have worked together',
    'project-skills': `Fits your ${project.singular}: ${inWords(skills)}`,
    'own-skills': `Shares your skills: ${inWords(skills)}`,
    newcomer: 'New since your last round',
  }[reason];
}

function subtitleOf({ title, team }: Candidate, sides: SideNames): string {
  if (!team) return title;
  const { minTeam: min, maxTeam: max } = team;
  return countOf(max, SEATS) + (min > 1 ? ` · runs with ${wordSize({ min }, { sides })}` : '');
}

interface CandidateCardProps {
  candidate: Candidate;
  side: Side;
  /** -1 when not on the list. */
  place: number;
  isRuledOut: boolean;
  onToggle: () => void;
  onPress: (event: PointerEvent) => void;
}

export function CandidateCard({ candidate, side, place, isRuledOut, onToggle, onPress }: CandidateCardProps) {
  const names = useSideNames();
  const { suggestion, team, isNew, maxProjects = 1 } = candidate;
  const name = labelOf(candidate);
  const isListed = place >= 0;
  return (
    <li
      // A mouse can drag the card to the list. A finger on it must scroll.
      onPointerDown={(event) => event.pointerType === 'mouse' && onPress(event)}
      className="p-3 select-none hover:bg-subtle/40 sm:p-4 lg:cursor-grab"
    >
      <ProfileCard
        profile={{ ...candidate, title: subtitleOf(candidate, names) }}
        tone={SIDE_TONES[side]}
        badges={
          <>
            {isNew && <Badge tone="success">New</Badge>}
            {isRuledOut && <Badge tone="danger">Ruled out</Badge>}
          </>
        }
        action={
          <button
            type="button"
            aria-label={isListed ? `${ordinal(place + 1)}: take ${name} off your list` : `Add ${name}`}
            title={isListed ? 'Take off your list' : undefined}
            // The second half of a double tap must not take back the first.
            onClick={(event) => event.detail < 2 && onToggle()}
            onPointerDown={(event) => event.stopPropagation()}
            className={buttonClasses({
              className: clsx('min-w-19 px-2!', isListed && 'border-accent/40! bg-accent-soft! text-accent!'),
            })}
          >
            {isListed ? <Check /> : <Plus />}
            {isListed ? ordinal(place + 1) : 'Add'}
          </button>
        }
      >
        {suggestion && (
          <p className="flex gap-1.5 text-[0.8125rem]/5 font-medium text-accent">
            <Sparkles role="img" aria-label="Suggested" className="mt-[3px] size-3.5 shrink-0" />
            {describeSuggestion(suggestion, side, names)}
          </p>
        )}
        {team && team.needs.length > 0 && (
          <p className="text-[0.8125rem]/5 font-medium">Needs: {team.needs.map(wordNeed).join('; ')}</p>
        )}
        {maxProjects > 1 && (
          <p className="text-[0.8125rem]/5 font-medium">Can lead {countOf(maxProjects, names.project)}</p>
        )}
      </ProfileCard>
    </li>
  );
}
