import { Checkbox } from '@/components/ui/checkbox';
import { MultiSelect } from '@/components/ui/multi-select';
import { SelectField } from '@/components/ui/select-field';
import type { CandidateFilters } from './candidate-request';

interface FilterFieldsProps {
  filters: CandidateFilters;
  offered: { skills: string[]; titles: string[]; newcomers: number };
  onChange: (changes: Partial<CandidateFilters>) => void;
}

export function FilterFields({
  filters: { skills, title, onlyNew, order },
  offered,
  onChange,
}: FilterFieldsProps) {
  return (
    <div className="grid grid-cols-2 gap-2">
      {offered.skills.length > 0 && (
        <MultiSelect
          label="Filter by skill"
          placeholder="Any skill"
          options={offered.skills}
          value={skills}
          onChange={(chosen) => onChange({ skills: chosen })}
        />
      )}
      {offered.titles.length > 0 && (
        <SelectField
          label="Filter by title"
          hideLabel
          value={title}
          onChange={({ target }) => onChange({ title: target.value })}
          options={[
            { value: '', label: 'Any title' },
            ...offered.titles.map((value) => ({ value, label: value })),
          ]}
        />
      )}
      {offered.newcomers > 0 && (
        <Checkbox
          label={`Only those new since last time (${offered.newcomers})`}
          checked={onlyNew}
          onChange={({ target }) => onChange({ onlyNew: target.checked })}
          className="col-span-2"
        />
      )}
      <Checkbox
        label="Sort from A to Z"
        checked={order === 'name'}
        onChange={({ target }) => onChange({ order: target.checked ? 'name' : 'suggested' })}
        className="col-span-2"
      />
    </div>
  );
}
