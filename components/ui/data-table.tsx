'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { BulkBar, type BulkAction } from './bulk-bar';
import { Button } from './button';
import { DataRows, type Column, type RowShape } from './data-rows';
import { EmptyState } from './empty-state';
import { ListCard } from './list-card';
import { SearchField } from './search-field';
import { SelectField } from './select-field';

type Values = Record<string, string | undefined>;

/** What `useAddressedList` gives. */
interface List<Row> {
  query: { data?: { items: Row[]; total: number; page: number; pageSize: number }; error: Error | null };
  values: Values;
  change: (changes: Values) => void;
  text: string;
  setText: (text: string) => void;
  settleText: () => void;
  readAllIds: () => Promise<string[]>;
}

interface DataTableProps<Row> extends RowShape<Row> {
  list: List<Row>;
  search: { label: string; placeholder: string };
  /** For a list that is empty with no search or filter. */
  empty: ReactNode;
  /** With any of these, rows can be chosen. */
  bulk?: BulkAction[];
}

/** A list that the server searches, filters, sorts and pages. A choice of rows outlasts all four. */
export function DataTable<Row>({ list, search, empty, bulk = [], ...shape }: DataTableProps<Row>) {
  const { query, values, change } = list;
  const [chosen, setChosen] = useState<Record<string, true>>({});
  const [report, setReport] = useState<ReactNode>();
  const reportBox = useRef<HTMLDivElement>(null);
  // The dialog and the button that opened it are both gone.
  useEffect(() => void reportBox.current?.focus(), [report]);
  const filters = shape.columns.flatMap((column) => column.filters ?? []);
  const narrowing = ['search', ...filters.map(({ name }) => name)].filter((name) => values[name]);

  const toolbar = (
    <>
      <SearchField
        {...search}
        maxLength={200}
        value={list.text}
        onChange={({ target }) => list.setText(target.value)}
        onBlur={list.settleText}
      />
      {filters.map((filter) => (
        <FilterField key={filter.name} {...filter} value={values[filter.name]} onChange={change} />
      ))}
    </>
  );
  const noMatch = (
    <EmptyState
      title="Nothing matches"
      action={
        <Button onClick={() => change(Object.fromEntries(narrowing.map((name) => [name, undefined])))}>
          Clear the search and filters
        </Button>
      }
    />
  );
  return (
    // The margins keep whatever has the focus clear of the bar at the bottom.
    <div className="flex flex-col gap-4 **:scroll-mb-28">
      {report && (
        <div ref={reportBox} tabIndex={-1} className="outline-none">
          {report}
        </div>
      )}
      <BulkBar
        actions={bulk}
        ids={Object.keys(chosen)}
        shownIds={query.data?.items.map(shape.idOf) ?? []}
        total={query.data?.total ?? 0}
        readAllIds={list.readAllIds}
        onChoose={(ids) => setChosen(Object.fromEntries(ids.map((id) => [id, true])))}
        onReport={setReport}
      />
      <ListCard
        query={query}
        onPageChange={(page) => change({ page: String(page) })}
        toolbar={toolbar}
        empty={narrowing.length > 0 ? noMatch : empty}
      >
        {(rows) => (
          <DataRows
            {...{ ...shape, rows, chosen }}
            sort={values.sort ?? ''}
            onSort={(sort) => change({ sort })}
            onChoose={bulk.length > 0 ? setChosen : undefined}
          />
        )}
      </ListCard>
    </div>
  );
}

type FilterFieldProps = NonNullable<Column<never>['filters']>[number] & {
  value?: string;
  onChange: (changes: Values) => void;
};

function FilterField({ name, label, all, options, value = '', onChange }: FilterFieldProps) {
  const offered = [['', all], ...options];
  // A filter that is at work must show, even when its value is no longer offered.
  if (!offered.some(([one]) => one === value)) offered.push([value, value]);
  return (
    <SelectField
      label={label}
      hideLabel
      value={value}
      options={offered.map(([value, label]) => ({ value, label }))}
      onChange={({ target }) => onChange({ [name]: target.value })}
    />
  );
}
