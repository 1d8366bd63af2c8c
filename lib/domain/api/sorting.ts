import { z } from 'zod';
import { alphabetically } from '../name-order';

/** A column, or with a minus sign the same column downwards. */
export type Sort<Column extends string> = Column | `-${Column}`;

export const sortInput = <const Column extends string>(columns: Column[], usual: NoInfer<Sort<Column>>) =>
  z.enum(columns.flatMap((column): Sort<Column>[] => [column, `-${column}`])).default(usual as never);

export const readSort = <Column extends string>(sort: Sort<Column>) => ({
  column: sort.replace(/^-/, '') as Column,
  isDescending: sort.startsWith('-'),
});

type Key = string | number | null | undefined;

/**
 * Rows that tie keep their order, and blanks come last either way. The order is made here, because a
 * database's own may put Émile and de Vries after Zoe.
 */
export function sortRows<Row, Column extends string>(
  rows: Row[],
  sort: NoInfer<Sort<Column>>,
  keys: Record<Column, (row: Row) => Key>,
): Row[] {
  const { column, isDescending } = readSort<Column>(sort);
  const keyed = rows.map((row) => ({ row, key: keys[column](row) ?? '' }));
  const compare = (one: string | number, other: string | number) =>
    typeof one === 'number' && typeof other === 'number' ? one - other : alphabetically(`${one}`, `${other}`);
  return keyed
    .sort(({ key: one }, { key: other }) =>
      one === '' || other === ''
        ? Number(one === '') - Number(other === '')
        : compare(one, other) * (isDescending ? -1 : 1),
    )
    .map(({ row }) => row);
}
