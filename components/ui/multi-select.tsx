'use client';

import { Check, ChevronDown } from 'lucide-react';
import { Button, ListBox, ListBoxItem, Popover, Select, SelectValue } from 'react-aria-components';

interface MultiSelectProps {
  /** For screen readers. */
  label: string;
  /** Shown while nothing is chosen. */
  placeholder: string;
  options: readonly string[];
  value: string[];
  onChange: (value: string[]) => void;
}

export function MultiSelect({ label, placeholder, options, value, onChange }: MultiSelectProps) {
  return (
    <Select
      aria-label={label}
      selectionMode="multiple"
      placeholder={placeholder}
      value={value}
      onChange={(keys) => onChange(keys.map(String))}
      className="min-w-0"
    >
      <Button className="control flex items-center gap-2 text-left">
        <SelectValue className="min-w-0 flex-1 truncate">{value.join(', ') || placeholder}</SelectValue>
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
      </Button>
      <Popover offset={4} className="popover flex w-(--trigger-width) min-w-56 flex-col">
        <ListBox className="max-h-72 overflow-auto p-1 outline-none">
          {options.map((option) => (
            <ListBoxItem key={option} id={option} textValue={option} className="group popover-item">
              <bdi className="mr-auto min-w-0">{option}</bdi>
              <Check
                aria-hidden
                className="invisible size-4 shrink-0 text-accent group-data-selected:visible"
              />
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}
