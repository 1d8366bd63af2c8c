import { X } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { ComboBox } from '@/components/ui/combo-box';
import { SelectField } from '@/components/ui/select-field';
import type { CandidateFilters } from './candidate-request';

interface FilterFieldsProps {
  filters: CandidateFilters;
  offered: { skills: string[]; titles: string[]; newcomers: number };
  onChange: (changes: Partial<CandidateFilters>) => void;
}

const optionOf = (value: string) => ({ value, label: value });

export function FilterFields({
  filters: { skills, title, onlyNew, order },
  offered,
  onChange,
}: FilterFieldsProps) {
  return (
    <div className="grid grid-cols-2 gap-2">
      <ComboBox
        label="Filter by skill"
        hideLabel
        placeholder={skills.length > 0 ? 'And also…' : 'Any skill'}
        value={null}
        onChange={(skill) => skill && onChange({ skills: [...skills, skill] })}
        options={offered.skills.filter((skill) => !skills.includes(skill)).map(optionOf)}
      />
      {offered.titles.length > 0 && (
        <SelectField
          label="Filter by title"
          hideLabel
          value={title}
          onChange={({ target }) => onChange({ title: target.value })}
          options={[{ value: '', label: 'Any title' }, ...offered.titles.map(optionOf)]}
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
