import type { RowEnd } from '../choices';
import { isDate, isMoment, parseDate } from '../files/dates';
import { parseNumber } from '../files/numbers';
import type { Table } from '../files/table';
import { bareHeader, isTerm } from '../languages/lexicon';
import type { Header } from './reading';
import { sampleOf } from './samples';

export interface TimeColumn {
  column: number;
  /** False for dates under an unknown header, which may as well be birthdays. */
  sure: boolean;
}

/** The column that says when each row was answered, by the user's word, its header or its cells. */
export function findTimeColumn(table: Table, { headerRow, headers, uses }: Header): TimeColumn | undefined {
  if (uses.includes('time')) return { column: uses.indexOf('time'), sure: true };
  const filled = headers
    .map((header, column) => ({
      column,
      header: bareHeader(header),
      sample: uses[column] ? [] : sampleOf(table, headerRow, column),
    }))
    // A project may be called "Data" or "Time", but its ranks are too short for dates.
    .filter(({ sample }) => sample.some((cell) => cell.length > 4));
  const mostly = (test: (cell: string) => boolean) =>
    filled.filter(({ sample }) => sample.slice(0, 5).filter(test).length * 2 > Math.min(5, sample.length));
  const timed = mostly(isMoment);
  const headed = (term: 'submitted' | 'started', among = filled) =>
    among.find(({ header }) => isTerm(header, term));
  const sure =
    headed('submitted', timed) ??
    headed('started', timed) ??
    headed('submitted') ??
    timed.at(0) ??
    headed('started');
  const found = sure ?? mostly(isDate).at(0);
  return found && { column: found.column, sure: sure !== undefined };
}

/** Which end of some rows is the newest, if they are in order. */
function newestEnd(times: number[]): RowEnd | undefined {
  const steps = new Set(times.slice(1).map((time, index) => Math.sign(time - times[index])));
  if (steps.has(1) === steps.has(-1)) return undefined;
  return steps.has(1) ? 'bottom' : 'top';
}

/**
 * Tells which of two rows was answered later, or nothing where the sheet leaves that in doubt.
 * 3/4 may be March or April. Another date may rule one out, or only one may put the rows in order.
 */
export function laterOf(rows: string[][], time: TimeColumn | undefined, from: number, to: number) {
  if (!time) return (_: number, lower: number) => lower;
  const cells = rows.map((row, index) => (index >= from && index < to ? (row[time.column] ?? '') : ''));
  const readings = [true, false].map((dayFirst) => {
    const times = cells.map((cell) => {
      const serial = parseNumber(cell);
      return typeof serial === 'number' ? serial : parseDate(cell, dayFirst);
    });
    const known = times.filter((one) => one !== undefined);
    return { times, count: known.length, newest: newestEnd(known) };
  });
  const possible = readings.filter(({ count }) => readings.every((other) => count >= other.count));
  const sorted = possible.filter(({ newest }) => newest);

  return (upper: number, lower: number): number | undefined => {
    const verdicts = (sorted.length > 0 ? sorted : possible).map(({ times, newest }) => {
      const [above, below] = [times[upper], times[lower]];
      // Someone who adds a row by hand adds it at the bottom, and gives it no time.
      if (above === undefined || below === undefined)
        return cells[lower] === '' && newest !== 'top' ? lower : undefined;
      return above > below || (above === below && newest === 'top') ? upper : lower;
    });
    const [later] = verdicts;
    return verdicts.every((verdict) => verdict === later) && (time.sure || later === lower)
      ? later
      : undefined;
  };
}
