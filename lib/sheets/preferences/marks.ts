import { parseNumber, type DecimalMark } from '../files/numbers';
import { isTerm } from '../languages/lexicon';
import { ordinalLabel } from './ordinals';

/** What a cell of a grid says about a candidate. */
export type Mark =
  | { kind: 'place' | 'number'; value: number }
  | { kind: 'blank' | 'veto' | 'ambiguous' | 'several' | 'unreadable' };

/** Qualtrics writes -99 for a question that was seen and skipped. */
export const isBlank = (cell: string | undefined): cell is '' | undefined =>
  !cell || (cell[0] === '-' && /^(-+|-99([.,]0+)?)$/.test(cell));

/** What people put in a column of names when they have nobody to name. */
export const isNoChoice = (cell: string) => !/[\p{L}\p{N}]/u.test(cell) || isTerm(cell, 'nobody');

/** A point on a scale with its caption: "5 - love it", "1 (best)". */
export const CAPTIONED = /^(\d{1,3})\s*[-–=:(（]\s*(\p{L}\D*)$/u;

export function readMark(cell: string | undefined, decimalMark?: () => DecimalMark | undefined): Mark {
  if (isBlank(cell)) return { kind: 'blank' };
  const number = parseNumber(cell, decimalMark);
  if (number === 'ambiguous') return { kind: 'ambiguous' };
  if (number === -99) return { kind: 'blank' };
  if (number !== undefined) return { kind: 'number', value: number };
  const place = ordinalLabel(cell);
  if (place !== undefined) return { kind: 'place', value: place };
  if (cell.split(/[,;]/).every((part) => ordinalLabel(part) !== undefined)) return { kind: 'several' };
  const captioned = CAPTIONED.exec(cell);
  if (captioned) return { kind: 'number', value: Number(captioned[1]) };
  return { kind: isTerm(cell, 'veto') ? 'veto' : 'unreadable' };
}

export const isMark = (cell: string) => readMark(cell).kind !== 'unreadable';
