'use client';

import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import type { Gamma } from '@/lib/matching/market/types';

const CHOICES: [Gamma, string][] = [
  ['first', 'The first list decides; the second breaks ties'],
  [0.9, 'First list: a step costs much more'],
  [0.7, 'First list: a step costs more'],
  [0.5, 'A step costs the same on both'],
  [0.3, 'Second list: a step costs more'],
  [0.1, 'Second list: a step costs much more'],
  ['second', 'The second list decides; the first breaks ties'],
];

export function DefaultBalanceField({ value, onChange }: { value: Gamma; onChange: (gamma: Gamma) => void }) {
  const { engineer, manager } = useSideNames();
  const isPreset = CHOICES.some(([gamma]) => gamma === value);
  const choices = isPreset ? CHOICES : [...CHOICES, [value, `The first list weighs ${value}`] as const];
  return (
    <SelectField
      label="Default balance"
      hint={`For anyone who has not set their own. The first list is ${manager.plural} for ${engineer.plural}, and ${engineer.plural} for the others.`}
      value={String(value)}
      options={choices.map(([gamma, label]) => ({ value: String(gamma), label }))}
      onChange={({ target }) => onChange(choices[target.selectedIndex][0])}
    />
  );
}
