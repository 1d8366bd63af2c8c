'use client';

import {
  functionalUpdate,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type OnChangeFn,
  type RowSelectionState,
} from '@tanstack/react-table';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** What the server calls this column, if it can sort by it. */
  sort?: string;
  /** For dates and amounts, where the first press should bring the greatest to the top. */
  startsDescending?: boolean;
  /** `all` is the first option, which filters nothing. */
  filters?: {
    name: string;
    label: string;
    all: string;
    options: (readonly [value: string, label: string])[];
  }[];
  className?: string;
}

export interface RowShape<Row> {
  label: string;
  /** On a phone the first has a line of its own, and the others flow under it. */
  columns: Column<Row>[];
  idOf: (row: Row) => string;
  /** Names a row's checkbox. */
  nameOf?: (row: Row) => string;
  action?: (row: Row) => ReactNode;
}

interface DataRowsProps<Row> extends RowShape<Row> {
  rows: Row[];
  /** A column's `sort`, with a minus sign for downwards. */
  sort: string;
  onSort: (sort: string) => void;
  chosen: RowSelectionState;
  onChoose?: OnChangeFn<RowSelectionState>;
}

const features = tableFeatures({ rowSortingFeature, rowSelectionFeature });

const SORT_LOOKS = {
  asc: { Icon: ArrowUp, said: 'ascending' },
  desc: { Icon: ArrowDown, said: 'descending' },
  none: { Icon: ChevronsUpDown, said: undefined },
} as const;

const CELL = 'min-w-0 text-left md:px-3 md:py-2.5 md:first:pl-5 md:last:pr-5';
const CHOICE_CELL = 'max-md:absolute max-md:top-1 max-md:left-1 md:w-px md:pl-2';

/** The table itself. The roles are spelt out, since a browser may drop them once a phone's rows are stacked. */
export function DataRows<Row>({ label, columns, idOf, nameOf, action, ...props }: DataRowsProps<Row>) {
  const { rows, sort, onSort, chosen, onChoose } = props;
  const sorting = [{ id: sort.replace(/^-/, ''), desc: sort.startsWith('-') }];
  const table = useTable({
    features,
    data: rows as (Row & object)[],
    columns: columns.map(({ header, sort, startsDescending = false }) => ({
      id: sort ?? header,
      accessorFn: idOf,
      enableSorting: sort !== undefined,
      sortDescFirst: startsDescending,
    })),
    getRowId: idOf,
    state: { sorting, rowSelection: chosen },
    manualSorting: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    onSortingChange(update) {
      const [{ id, desc }] = functionalUpdate(update, sorting);
      onSort(desc ? `-${id}` : id);
    },
    onRowSelectionChange: onChoose,
  });
  const stacked = clsx(
    'max-md:relative max-md:flex max-md:flex-wrap max-md:items-center',
    onChoose ? 'max-md:pl-12' : 'max-md:pl-4',
  );

  return (
    <div className="relative overflow-x-auto">
      <table role="table" aria-label={label} className="w-full text-sm max-md:block">
        <thead
          role="rowgroup"
          className="border-b text-[0.8125rem] whitespace-nowrap text-muted max-md:block"
        >
          <tr role="row" className={clsx(stacked, 'max-md:min-h-13 max-md:gap-x-3 max-md:py-1 max-md:pr-2')}>
            {onChoose && (
              <th role="columnheader" scope="col" className={CHOICE_CELL}>
                <Choice
                  label="Choose all on this page"
                  checked={table.getIsAllPageRowsSelected()}
                  isPartly={table.getIsSomePageRowsSelected()}
                  onChange={table.getToggleAllPageRowsSelectedHandler()}
                />
              </th>
            )}
            {table.getAllLeafColumns().map((column, index) => {
              const { Icon, said } = SORT_LOOKS[column.getIsSorted() || 'none'];
              return (
                <th
                  key={column.id}
                  role="columnheader"
                  scope="col"
                  aria-sort={said}
                  className={clsx(CELL, 'font-medium md:py-1!', !column.getCanSort() && 'max-md:sr-only')}
                >
                  {column.getCanSort() ? (
                    <button
                      type="button"
                      onClick={column.getToggleSortingHandler()}
                      className={clsx(
                        'flex min-h-9 min-w-6 items-center gap-1 rounded-md hover:text-ink',
                        said && 'text-ink',
                      )}
                    >
                      {columns[index].header}
                      <Icon aria-hidden className={clsx('size-3.5', !said && 'opacity-50 max-sm:hidden')} />
                    </button>
                  ) : (
                    columns[index].header
                  )}
                </th>
              );
            })}
            {action && (
              <th role="columnheader" scope="col" className="max-md:sr-only">
                <span className="sr-only">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody role="rowgroup" className="divide-y max-md:block">
          {table.getRowModel().rows.map((row) => (
            <tr
              key={row.id}
              role="row"
              className={clsx(
                stacked,
                'max-md:gap-x-2 max-md:gap-y-1.5 max-md:py-3.5 max-md:pr-4',
                row.getIsSelected() ? 'bg-accent-soft/50' : 'hover:bg-subtle/50',
              )}
            >
              {onChoose && (
                <td role="cell" className={CHOICE_CELL}>
                  <Choice
                    label={`Choose ${nameOf?.(row.original) ?? row.id}`}
                    checked={row.getIsSelected()}
                    onChange={row.getToggleSelectedHandler()}
                  />
                </td>
              )}
              {columns.map(({ header, cell, className }, index) => (
                <td
                  key={header}
                  role="cell"
                  className={clsx(
                    CELL,
                    'wrap-anywhere max-md:empty:hidden',
                    index === 0 && ['max-md:basis-full', action && 'max-md:pr-13'],
                    className,
                  )}
                >
                  {cell(row.original)}
                </td>
              ))}
              {action && (
                <td
                  role="cell"
                  className="max-md:absolute max-md:top-2 max-md:right-2 md:w-px md:pr-3 md:whitespace-nowrap"
                >
                  {action(row.original)}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Choice({
  label,
  isPartly,
  ...native
}: ComponentProps<'input'> & { label: string; isPartly?: boolean }) {
  return (
    <label className="grid size-10 cursor-pointer place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        ref={(input) => {
          if (input) input.indeterminate = Boolean(isPartly && !native.checked);
        }}
        {...native}
        className="size-4.5"
      />
    </label>
  );
}
