import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import type { Tone } from '@/components/ui/tone';
import type { Round } from '@/lib/domain/api/rounds';
import type { RoundState } from '@/lib/domain/round-state';
import { capitalise } from '@/lib/domain/side-names';

const TONES: Record<RoundState, Tone> = {
  draft: 'neutral',
  open: 'accent',
  closed: 'warning',
  published: 'success',
  cancelled: 'neutral',
};

export function RoundBadge({ round: { state, archivedAt } }: { round: Pick<Round, 'state' | 'archivedAt'> }) {
  return (
    <>
      <Badge tone={TONES[state]}>{capitalise(state)}</Badge>
      {archivedAt && <Badge>Archived</Badge>}
    </>
  );
}

/** The date that matters in the round's present state. */
export function RoundDate({ round }: { round: Round }) {
  const [verb, time, otherwise] = {
    draft: ['Opens', round.archivedAt ? null : round.opensAt, 'Not open yet'],
    open: ['Closes', round.closesAt, 'Open, with no deadline'],
    closed: ['Closed', round.closedAt],
    published: ['Published', round.publishedAt],
    cancelled: ['', null, 'Staff do not see it'],
  }[round.state];
  return time ? (
    <>
      {verb} <LocalTime value={time} showZone />
    </>
  ) : (
    otherwise
  );
}
