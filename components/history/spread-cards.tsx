import { TriangleAlert } from 'lucide-react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Card } from '@/components/ui/card';
import { Meter } from '@/components/ui/progress-bar';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import type { Spread } from '@/lib/domain/api/history';
import { capitalise, countOf, SIDES } from '@/lib/domain/side-names';
import { MEAN_MARGIN, SMALLEST_GROUP } from '@/lib/domain/spread';
import type { Side } from '@/lib/matching/market/types';

function meanInWords(mean: number): string {
  if (mean >= 100 - MEAN_MARGIN) return `${mean}% or more`;
  return mean <= MEAN_MARGIN ? `${mean}% or less` : `About ${mean}%`;
}

function withThem({ mean, meanWithUnplaced }: Spread): string {
  if (meanWithUnplaced === undefined) return 'With no preferences given, they have no score.';
  const beyond = mean >= 100 - MEAN_MARGIN ? ' or more' : mean <= MEAN_MARGIN ? ' or less' : '';
  return `With their scores of 0, the average is about ${meanWithUnplaced}%${beyond}.`;
}

const bandName = ({ from, to }: Spread['bands'][number]) =>
  from === 0 ? `Under ${to}%` : `${from} to ${to === 100 ? to : to - 1}%`;

function SideSpread({ side, spread, unplaced }: { side: Side; spread: Spread | null; unplaced: number }) {
  const noun = useSideNames()[side];
  const tone = SIDE_TONES[side];
  const bands = [...(spread?.bands ?? [])].reverse();
  const tallest = Math.max(...bands.map(({ count }) => count));
  return (
    <div className="space-y-2.5">
      <Stat
        plain
        tone={tone}
        label={capitalise(noun.plural)}
        value={spread ? meanInWords(spread.mean) : <span className="text-muted">Not shown</span>}
        hint={
          spread
            ? `The average of ${countOf(spread.count, noun)} with a team${spread.bands.length === 0 ? ', too few or too alike to split further' : ''}`
            : `Fewer than ${SMALLEST_GROUP} scores besides your own`
        }
      />
      {unplaced > 0 && (
        <p className="flex gap-1.5 text-sm font-medium">
          <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-warning" />
          {countOf(unplaced, noun)} had no team.{spread && ` ${withThem(spread)}`}
        </p>
      )}
      {bands.map((band) => (
        <Meter
          key={band.from}
          label={bandName(band)}
          value={band.count}
          max={tallest}
          valueText={countOf(band.count, noun)}
          tone={tone}
        />
      ))}
    </div>
  );
}

interface SpreadCardsProps {
  spread: Record<Side, Spread | null>;
  unplaced?: Record<Side, number>;
  amended: boolean;
}

export function SpreadCards({ spread, unplaced, amended }: SpreadCardsProps) {
  return (
    <Card
      title="Satisfaction"
      description={`Of those who were placed and gave preferences${amended ? ', as first published' : ''}. Only groups of ${SMALLEST_GROUP} or more are shown, so that nobody’s own score can be worked out.`}
      className="break-inside-avoid"
    >
      <div className="grid grid-cols-1 gap-6 md:grid-cols-3 md:gap-10 print:grid-cols-3">
        {SIDES.map((side) => (
          <SideSpread key={side} side={side} spread={spread[side]} unplaced={unplaced?.[side] ?? 0} />
        ))}
      </div>
    </Card>
  );
}
