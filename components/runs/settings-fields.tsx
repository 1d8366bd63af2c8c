'use client';

import { useState } from 'react';
import { DefaultBalanceField } from '@/components/rounds/default-balance-field';
import { RadioGroup } from '@/components/ui/radio-group';
import { SelectField } from '@/components/ui/select-field';
import { TextField } from '@/components/ui/text-field';
import { inPercent } from '@/lib/domain/runs/plain-words';
import { capitalise } from '@/lib/domain/side-names';
import type { Settings } from '@/lib/matching/market/types';
import { EFFORTS, toleranceText } from './run-wording';

const TOLERANCES = new Map([
  [0, 'steadiest'],
  [0.08, 'very steady'],
  [0.15, 'steady'],
  [0.25, 'looser'],
]);
const PERCENT_INPUT = { type: 'number', inputMode: 'decimal', min: 0, max: 100, step: 0.1 } as const;

const toFraction = (percent: string) => Math.round(Number(percent) * 10) / 1000;

interface Request {
  settings: Settings;
  effort: number;
}

export function SettingsFields({
  value,
  onChange,
}: {
  value: Request;
  onChange: (request: Request) => void;
}) {
  const { tau, gamma, floor } = value.settings;
  const [isOwnNumber, setOwnNumber] = useState(!TOLERANCES.has(tau));
  // The API takes any effort, and the last run may have come from there.
  const efforts = EFFORTS.some(({ effort }) => effort === value.effort)
    ? EFFORTS
    : [...EFFORTS, { effort: value.effort, label: String(value.effort) }];
  const set = (changes: Partial<Settings>) =>
    onChange({ ...value, settings: { ...value.settings, ...changes } });
  return (
    <div
      className="grid gap-x-6 gap-y-4 rounded-lg border p-4 sm:grid-cols-2"
      onInvalid={({ currentTarget }) => currentTarget.closest('details')?.setAttribute('open', '')}
    >
      <div className="flex gap-2 max-sm:flex-col">
        <SelectField
          label="Tolerance"
          hint="Teams are stable unless a trio could all gain more than this many points of satisfaction by teaming up instead. Less is steadier, and can cost satisfaction."
          className="flex-1"
          value={isOwnNumber ? 'own' : String(tau)}
          options={[
            ...[...TOLERANCES].map(([each, steadiness]) => ({
              value: String(each),
              label: `${capitalise(toleranceText(each))}: ${steadiness}`,
            })),
            { value: 'own', label: 'A number' },
          ]}
          onChange={({ target }) => {
            setOwnNumber(target.value === 'own');
            if (target.value !== 'own') set({ tau: Number(target.value) });
          }}
        />
        {isOwnNumber && (
          <TextField
            label="Points"
            name="settings.tau"
            {...PERCENT_INPUT}
            required
            className="w-20 self-start"
            defaultValue={inPercent(tau, 1)}
            onChange={({ target }) => target.validity.valid && set({ tau: toFraction(target.value) })}
          />
        )}
      </div>
      <DefaultBalanceField value={gamma} onChange={(chosen) => set({ gamma: chosen })} />
      <TextField
        label="Minimum satisfaction (%)"
        name="settings.floor"
        hint="Nobody is placed at or below this, even if a seat stays empty."
        placeholder="None"
        {...PERCENT_INPUT}
        defaultValue={floor === null ? '' : inPercent(floor, 1)}
        onChange={({ target }) =>
          target.validity.valid && set({ floor: target.value === '' ? null : toFraction(target.value) })
        }
      />
      <RadioGroup
        label="Effort"
        variant="segmented"
        hint="More effort takes longer, and can find better teams in a large round."
        options={efforts.map(({ effort, label }) => ({ value: String(effort), label }))}
        value={String(value.effort)}
        onChange={(effort) => onChange({ ...value, effort: Number(effort) })}
      />
    </div>
  );
}
