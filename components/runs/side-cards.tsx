'use client';

import { SIDE_TONES } from '@/components/shell/side-tones';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { RunFigures, SideFigures } from '@/lib/domain/api/run-fields';
import { SIDE_OF_LIST } from '@/lib/domain/preferences';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import { LISTS_OF, type Side } from '@/lib/matching/market/types';
import { SideDot } from './score';

export function SideCards({ figures }: { figures: RunFigures }) {
  return (
    <div className="grid items-start gap-6 lg:grid-cols-3">
      {SIDES.map((side) => (
        <SideCard key={side} side={side} figures={figures.sides[side]} />
      ))}
    </div>
  );
}

function SideCard({ side, figures }: { side: Side; figures: SideFigures }) {
  const names = useSideNames();
  const { count, placed, silent, histogram, choices } = figures;
  const plural = capitalise(names[side].plural);
  return (
    <Card
      title={
        <span className="flex items-center gap-2">
          <SideDot side={side} /> {plural}
        </span>
      }
      description={`${placed} of ${count} ${side === 'project' ? 'staffed' : 'placed'}.${silent > 0 ? ` ${silent} gave no preferences.` : ''}`}
    >
      <table className="mb-4 w-full text-sm tabular-nums [&_td]:text-right">
        <caption className="sr-only">{plural} who got a high choice</caption>
        <thead className="text-xs text-muted">
          <tr className="*:pb-1 *:font-medium">
            <th scope="col" className="text-left">
              How many got their
            </th>
            <th scope="col" className="text-right">
              First choice
            </th>
            <th scope="col" className="text-right">
              Top three
            </th>
          </tr>
        </thead>
        <tbody>
          {LISTS_OF[side].map((list, index) => (
            <tr key={list} className="border-t *:py-1.5">
              <th scope="row" className="text-left font-normal">
                {capitalise(names[SIDE_OF_LIST[list]].singular)}
              </th>
              <td>{choices[index].first}</td>
              <td>{choices[index].topThree}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <BarChart
        label={`${plural} with a team, by satisfaction`}
        data={histogram.map((inBin, bin) => ({ x: `${10 * bin}–${10 * bin + 10}`, inBin }))}
        series={[{ key: 'inBin', label: plural, tone: SIDE_TONES[side] }]}
        xLabel="Satisfaction (%)"
        height={140}
      />
    </Card>
  );
}
