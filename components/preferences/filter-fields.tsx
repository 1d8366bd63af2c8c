import { X } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { SelectField } from '@/components/ui/select-field';
import type { CandidateFilters } from './candidate-request';

interface FilterFieldsProps {
  filters: CandidateFilters;
  offered: { skills: string[]; titles: string[]; newcomers: number };
  onChange: (changes: Partial<CandidateFilters>) => void;
}

const optionsOf = (none: string, values: string[]) => [
  { value: '', label: none },
  ...values.map((value) => ({ value, label: value })),
];

export function FilterFields({
  filters: { skills, title, onlyNew, order },
  offered,
  onChange,
}: FilterFieldsProps) {
  return (
    <div className="grid grid-cols-2 gap-2">
      <SelectField
        label="Filter by skill"
        hideLabel
        value=""
        onChange={({ target }) => onChange({ skills: [...skills, target.value] })}
        options={optionsOf(
          skills.length > 0 ? 'And also…' : 'Any skill',
          offered.skills.filter((skill) => !skills.includes(skill)),
        )}
      />
      {offered.titles.length > 0 && (
        <SelectField
          label="Filter by title"
          hideLabel
          value={title}
          onChange={({ target }) => onChange({ title: target.value })}
          options={optionsOf('Any title', offered.titles)}
        />
      )}
      <div className="col-span-2 flex flex-wrap gap-1.5 empty:hidden">
        {skills.map((skill) => (
          <Button
            key={skill}
            size="sm"
            aria-label={`Stop filtering by ${skill}`}
            onClick={() => onChange({ skills: skills.filter((other) => other !== skill) })}
          >
            {skill} <X />
          </Button>
        ))}
      </div>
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
