'use client';

import clsx from 'clsx';
import { ListFilter } from 'lucide-react';
import { useMemo, useState } from 'react';
import { IconButton } from '@/components/ui/icon-button';
import { SearchField } from '@/components/ui/search-field';
import { SelectField } from '@/components/ui/select-field';
import { byName } from '@/lib/domain/name-order';
import { traitKey, traitsOf } from '@/lib/sheets/needs';
import type { Board } from './use-board';
import { CONCERNS, type BoardView, type Filters } from './use-board-view';

const TRAIT_GROUPS = { skill: 'Skills', title: 'Titles', tag: 'Tags' };

export function BoardFilters({ board, view }: { board: Board; view: BoardView }) {
  const { agents, profileOf } = board;
  const { search, trait, concern } = view.filters;
  const [isOpen, setOpen] = useState(false);
  const traitOptions = useMemo(() => {
    const held = agents.flatMap(({ id }) => traitsOf(profileOf(id)));
    const spellings = new Map(held.map((one) => [one.of + one.name, one])).values();
    const traits = [...new Map([...spellings].map((one) => [traitKey(one), one])).values()].sort(byName);
    return Object.entries(TRAIT_GROUPS).flatMap(([kind, label]) => {
      const options = traits
        .filter(({ of }) => of === kind)
        .map((one) => (
          <option key={one.name} value={traitKey(one)}>
            {one.name}
          </option>
        ));
      return options.length === 0 ? (
        []
      ) : (
        <optgroup key={kind} label={label}>
          {options}
        </optgroup>
      );
    });
  }, [agents, profileOf]);

  return (
    <div className="flex flex-wrap gap-2">
      <SearchField
        label="Find teams"
        placeholder="Find names, titles or skills"
        className="flex-1"
        value={search}
        onChange={({ target }) => view.filter({ search: target.value })}
      />
      <IconButton
        label="Filters"
        variant={trait || concern ? 'primary' : 'secondary'}
        aria-expanded={isOpen}
        className="sm:hidden"
        onClick={() => setOpen(!isOpen)}
      >
        <ListFilter />
      </IconButton>
      <div className={clsx('flex gap-2 *:flex-1 max-sm:w-full sm:*:w-44', !isOpen && 'max-sm:hidden')}>
        {traitOptions.length > 0 && (
          <SelectField
            label="Skill, title or tag"
            hideLabel
            value={trait}
            onChange={({ target }) => view.filter({ trait: target.value })}
          >
            <option value="">Any skill or title</option>
            {traitOptions}
          </SelectField>
        )}
        <SelectField
          label="Which teams"
          hideLabel
          value={concern}
          onChange={({ target }) => view.filter({ concern: target.value as Filters['concern'] })}
          options={Object.entries(CONCERNS).map(([value, { label, applies }]) => ({
            value,
            label: `${label} (${board.seating.filter((table) => applies(board, table)).length})`,
          }))}
        >
          <option value="">All teams ({board.seating.length})</option>
        </SelectField>
      </div>
    </div>
  );
}
