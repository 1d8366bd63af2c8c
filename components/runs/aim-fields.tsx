'use client';

import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import type { Aims } from '@/lib/domain/api/rule-fields';
import { AIM_LEVELS, levelName, type GradedAim } from '@/lib/domain/rules/aims';
import { AIM_NAMES, GOES_FIRST } from './run-wording';

export function AimFields({ value, onChange }: { value: Aims; onChange: (aims: Aims) => void }) {
  const names = useSideNames();
  const graded = (aim: GradedAim, hint: string) => (
    <SelectField
      label={AIM_NAMES[aim]}
      hint={hint}
      options={[...new Set([...AIM_LEVELS[aim], value[aim]])].map((level) => ({
        value: String(level),
        label: levelName(aim, level),
      }))}
      value={String(value[aim])}
      onChange={({ target }) => onChange({ ...value, [aim]: Number(target.value) })}
    />
  );
  return (
    <div className="grid gap-x-6 gap-y-4 md:grid-cols-3">
      {graded('fairness', `Fewer ${names.engineer.plural} with a poor score, for a little less on average.`)}
      {graded('continuity', 'Their team in the last published round, or the one on the roster.')}
      <SelectField
        label={AIM_NAMES.goesFirst}
        hint={GOES_FIRST[value.goesFirst].hint}
        options={Object.entries(GOES_FIRST).map(([option, { label }]) => ({ value: option, label }))}
        value={value.goesFirst}
        onChange={({ target }) => onChange({ ...value, goesFirst: target.value as Aims['goesFirst'] })}
      />
    </div>
  );
}
