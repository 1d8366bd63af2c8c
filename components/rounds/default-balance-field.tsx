'use client';

import { balanceLegend } from '@/components/runs/run-wording';
import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import { balanceText } from '@/lib/domain/runs/plain-words';
import { capitalise } from '@/lib/domain/side-names';
import type { Gamma } from '@/lib/matching/market/types';

const CHOICES: [Gamma, string][] = [
  ['first', 'The people decide; the work breaks ties'],
  [0.9, 'The people count for much more'],
  [0.7, 'The people count for more'],
  [0.5, 'The people and the work count the same'],
  [0.3, 'The work counts for more'],
  [0.1, 'The work counts for much more'],
  ['second', 'The work decides; the people break ties'],
];

export function DefaultBalanceField({ value, onChange }: { value: Gamma; onChange: (gamma: Gamma) => void }) {
  const names = useSideNames();
  const isPreset = CHOICES.some(([gamma]) => gamma === value);
  const choices = isPreset ? CHOICES : [...CHOICES, [value, capitalise(balanceText(value))] as const];
  return (
    <SelectField
      label="Default balance"
      name="settings.gamma"
      hint={`For anyone who has not set their own. ${balanceLegend(names)}`}
      value={String(value)}
      options={choices.map(([gamma, label]) => ({ value: String(gamma), label }))}
      onChange={({ target }) => onChange(choices[target.selectedIndex][0])}
    />
  );
}
