import { SIDES } from '@/lib/matching/market/sides';
import type { Side } from '@/lib/matching/market/types';
import type { Table } from '../files/table';
import type { Recogniser } from '../names/recogniser';
import { isBlank } from './marks';

export const SAMPLE_SIZE = 30;

/** From Qualtrics' third header row. */
export const isToolCell = (cell: string) => cell.startsWith('{"ImportId"');

/** The first few cells below a header that hold something. */
export function sampleOf({ rows }: Table, headerRow: number, column: number): string[] {
  const sample: string[] = [];
  for (let row = headerRow + 1; row < rows.length && sample.length < SAMPLE_SIZE; row++) {
    const cell = rows[row][column];
    if (!isBlank(cell) && !isToolCell(cell)) sample.push(cell);
  }
  return sample;
}

/** The sides on which every known one of some names could stand. */
export function sidesOf(texts: string[], names: Recogniser): Side[] {
  const known = texts.map((text) => names.matches(text)).filter((members) => members.length > 0);
  return SIDES.filter(
    (side) => known.length > 0 && known.every((members) => members.some((member) => member.side === side)),
  );
}
