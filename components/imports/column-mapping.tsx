'use client';

import { useState } from 'react';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { SelectField } from '@/components/ui/select-field';

type Options = readonly { value: string; label: string }[];

interface ColumnMappingProps {
  title: string;
  description: string;
  /** Whether the columns are shown from the start. */
  needsAttention: boolean;
  /** How the whole sheet is read. */
  sheet?: { label: string; options: Options; value: string; onChange: (value: string) => void };
  /** One with no `key` cannot be changed. */
  columns: { column: string; header: string; key: string; detail: string; options: Options; value: string }[];
  onChange: (key: string, value: string) => void;
}

/** How a sheet and each of its columns were read, with a way to say otherwise. */
export function ColumnMapping({
  title,
  description,
  needsAttention,
  sheet,
  columns,
  onChange,
}: ColumnMappingProps) {
  // It must not snap shut in the middle of the user's work, when the last error goes.
  const [startsOpen] = useState(needsAttention);
  return (
    <Card
      title={title}
      description={description}
      className="wrap-anywhere"
      actions={
        sheet && (
          <SelectField
            {...sheet}
            hideLabel
            className="w-72 max-w-full sm:w-60"
            onChange={({ target }) => sheet.onChange(target.value)}
          />
        )
      }
    >
      {columns.length > 0 && (
        <Disclosure summary="Check or change the columns" defaultOpen={startsOpen}>
          <ul className="divide-y">
            {columns.map(({ column, header, key, detail, options, value }) => (
              <li
                key={column}
                className="grid items-center gap-x-4 gap-y-2 py-2.5 sm:grid-cols-[minmax(0,1fr)_15rem]"
              >
                <div className="min-w-0">
                  <p className="font-medium">
                    <span className="mr-2 text-sm font-normal text-muted">{column}</span>
                    {header || 'No header'}
                  </p>
                  <p className="text-sm text-muted">{detail}</p>
                </div>
                {key && (
                  <SelectField
                    label={`Column ${column} holds`}
                    hideLabel
                    options={options}
                    value={value}
                    onChange={({ target }) => onChange(key, target.value)}
                  />
                )}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </Card>
  );
}
