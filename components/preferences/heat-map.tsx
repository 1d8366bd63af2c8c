import clsx from 'clsx';
import { ArrowDown, ArrowUp, Ban } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import { Button } from '@/components/ui/button';
import type { Answer } from '@/lib/domain/api/answers';
import type { OwnPairs, Pair, RatedPair } from '@/lib/domain/own-pairs';
import { percentOf } from '@/lib/domain/staff-wording';
import { usePairName } from './use-pair-name';

const AT_A_TIME = 12;
const STEP_OF_KEY: Partial<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

// The ramp skips the middle tints, on which neither dark nor light text would be readable.
const SOLID_FROM = 0.8;

function colours({ satisfaction, adjustment, isTooLow }: RatedPair) {
  if (adjustment === 'ruled-out')
    return { background: 'var(--color-danger-soft)', color: 'var(--color-danger)' };
  if (isTooLow) return { color: 'var(--color-muted)', border: '1px dashed', textDecoration: 'line-through' };
  const isSolid = satisfaction >= SOLID_FROM;
  const strength = isSolid
    ? 88 + 60 * (satisfaction - SOLID_FROM)
    : 4 + 48 * (satisfaction / SOLID_FROM) ** 1.5;
  return {
    background: `color-mix(in srgb, var(--color-accent) ${strength.toFixed(1)}%, var(--color-surface))`,
    color: `var(--color-${isSolid ? 'on-accent' : 'ink'})`,
  };
}

function describe({ satisfaction, adjustment, isTooLow }: RatedPair): string {
  if (adjustment === 'ruled-out') return 'ruled out';
  return `${percentOf(satisfaction)}%${adjustment === 'none' ? '' : `, ${adjustment}`}${isTooLow ? ', too low to be chosen' : ''}`;
}

/** One tab stop; the arrow keys move between its cells. */
export function HeatMap({
  answer,
  pairs,
  onChoose,
}: {
  answer: Answer;
  pairs: OwnPairs;
  onChoose: (pair: Pair) => void;
}) {
  const nameOf = usePairName(answer);
  const [limit, setLimit] = useState(AT_A_TIME);
  const [cursor, setCursor] = useState([0, 0]);
  // The longer list runs down, since a phone has more room that way.
  const isTurned = pairs.seconds.length > pairs.firsts.length;
  const [allRows, allColumns] = isTurned ? [pairs.seconds, pairs.firsts] : [pairs.firsts, pairs.seconds];
  const [rows, columns] = [allRows.slice(0, limit), allColumns.slice(0, limit)];
  const [cursorRow, cursorColumn] = [
    Math.min(cursor[0], rows.length - 1),
    Math.min(cursor[1], columns.length - 1),
  ];

  function onKeyDown(event: KeyboardEvent<HTMLTableElement>) {
    const step = STEP_OF_KEY[event.key];
    if (!step) return;
    event.preventDefault();
    const row = event.currentTarget.tBodies[0].rows.item(cursorRow + step[0]);
    row?.querySelectorAll('button')[cursorColumn + step[1]]?.focus();
  }

  return (
    <div className="space-y-2">
      <div className="relative -mx-1 overflow-x-auto px-1 pb-1">
        <table
          role="grid"
          aria-label="Your score with each pair"
          onKeyDown={onKeyDown}
          className="border-separate border-spacing-0.5 text-xs"
        >
          <thead>
            <tr>
              <td className="sticky -left-1 z-10 bg-surface" />
              {columns.map((id) => (
                <th key={id} scope="col" className="pb-1 align-bottom font-medium">
                  <span
                    className={clsx(
                      'inline-block max-h-32 text-left align-bottom wrap-anywhere',
                      columns.length > 2 ? 'rotate-180 [writing-mode:vertical-rl]' : 'max-w-20 text-center',
                      columns.length <= 6 &&
                        'sm:max-w-18 sm:rotate-0 sm:text-center sm:max-h-none sm:[writing-mode:initial]',
                    )}
                  >
                    {answer.names[id]}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((rowId, row) => (
              <tr key={rowId}>
                <th scope="row" className="sticky -left-1 z-10 bg-surface pr-1.5 text-left font-medium">
                  <span className="block w-22 wrap-anywhere sm:w-32">{answer.names[rowId]}</span>
                </th>
                {columns.map((columnId, column) => {
                  const rated = pairs.rate(isTurned ? [columnId, rowId] : [rowId, columnId]);
                  return (
                    <td key={columnId} className="w-20 p-0">
                      <button
                        type="button"
                        aria-label={`${nameOf(rated.pair)}: ${describe(rated)}`}
                        tabIndex={row === cursorRow && column === cursorColumn ? 0 : -1}
                        onFocus={() => setCursor([row, column])}
                        onClick={() => onChoose(rated.pair)}
                        style={colours(rated)}
                        className="flex h-10 w-full min-w-10 items-center justify-center rounded-md font-medium tabular-nums outline-offset-0 hover:ring-2 hover:ring-ink/50 focus-visible:outline-ink [&_svg]:size-3 [&_svg]:shrink-0"
                      >
                        {rated.adjustment === 'raised' && <ArrowUp />}
                        {rated.adjustment === 'lowered' && <ArrowDown />}
                        {rated.adjustment === 'ruled-out' ? (
                          <Ban className="size-4!" />
                        ) : (
                          percentOf(rated.satisfaction)
                        )}
                      </button>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        Each square is the score, in percent, that you would have with that pair.
        {answer.round.floor !== null &&
          ` This round needs more than ${percentOf(answer.round.floor)}%, so a struck-out square will never be chosen.`}
      </p>
      {allRows.length > limit && (
        <Button size="sm" onClick={() => setLimit(limit + AT_A_TIME)}>
          Show more of your lists
        </Button>
      )}
    </div>
  );
}
