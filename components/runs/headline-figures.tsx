'use client';

import { badNewsCounts, EMPTY_SEATS } from '@/components/attention/concerns';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import type { RunFigures, SideFigures } from '@/lib/domain/api/run-fields';
import { answeredCount, averageOf, sideAverageOf, unplacedAnswerers } from '@/lib/domain/runs/averages';
import { capitalise, countOf, SIDES } from '@/lib/domain/side-names';
import { overallCovers, scoreText } from './run-wording';

function coverage(figures: SideFigures, without: string): string {
  const [answered, zeros] = [answeredCount(figures), unplacedAnswerers(figures)];
  if (answered === 0) return 'None gave preferences';
  const who = figures.silent > 0 ? `the ${answered} who answered` : `all ${answered}`;
  return `Average of ${who}${zeros > 0 ? `, with ${zeros} ${without} as 0` : ''}`;
}

export function HeadlineFigures({ figures }: { figures: RunFigures }) {
  const names = useSideNames();
  const { sides, moves } = figures;
  const { emptySeats } = badNewsCounts(figures);
  return (
    <div className="grid grid-cols-2 gap-3 lg:grid-cols-5">
      <Stat
        className="max-lg:col-span-2"
        label={`${capitalise(names.engineer.plural)} placed`}
        value={`${sides.engineer.placed} of ${sides.engineer.count}`}
        hint={emptySeats > 0 ? countOf(emptySeats, EMPTY_SEATS) : 'No seat is empty'}
      />
      <Stat label="Overall" value={scoreText(averageOf(figures), 1)} hint="All three sides together" />
      {SIDES.map((side) => (
        <Stat
          key={side}
          tone={SIDE_TONES[side]}
          label={capitalise(names[side].plural)}
          value={scoreText(sideAverageOf(sides[side]), 1)}
          hint={coverage(sides[side], side === 'project' ? 'unstaffed' : 'not placed')}
        />
      ))}
      <p className="col-span-full text-xs text-muted">
        {overallCovers(sides.engineer.count, names)}
        {moves && ` ${moves.count} of ${moves.of} people leave the team that they had before this round.`}
      </p>
    </div>
  );
}
