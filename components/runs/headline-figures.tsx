'use client';

import { SIDE_TONES } from '@/components/shell/side-tones';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import type { RunFigures } from '@/lib/domain/api/run-fields';
import { averageOf } from '@/lib/domain/runs/averages';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import { scoreText } from './run-wording';

export function HeadlineFigures({ figures }: { figures: RunFigures }) {
  const names = useSideNames();
  return (
    <div className="grid grid-cols-2 gap-3 lg:grid-cols-4">
      <Stat
        label="Seats filled"
        value={`${figures.filled} of ${figures.seats}`}
        hint={`${scoreText(averageOf(figures), 1)} satisfaction overall`}
      />
      {SIDES.map((side) => (
        <Stat
          key={side}
          tone={SIDE_TONES[side]}
          label={capitalise(names[side].plural)}
          value={scoreText(figures.sides[side].mean)}
          hint={`on average; lowest\u00a0${scoreText(figures.sides[side].lowest)}`}
        />
      ))}
      {figures.moves && (
        <p className="col-span-full text-sm text-muted">
          {figures.moves.count} of {figures.moves.of} people leave the team that they had before this round.
        </p>
      )}
      {SIDES.some((side) => figures.sides[side].silent > 0) && (
        <p className="col-span-full text-xs text-muted">
          Those who gave no preferences are left out of their side’s figures. They add nothing to the overall
          one, which lowers it.
        </p>
      )}
    </div>
  );
}
