'use client';

import { useId } from 'react';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { ErrorAlert } from '@/components/ui/form';
import { SelectField } from '@/components/ui/select-field';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiQuery } from '@/lib/client/use-api';
import { listHoldersOp, listTraitsOp } from '@/lib/domain/api/traits';
import { wordTrait } from '@/lib/domain/rules/word-rules';
import { searchFor } from '@/lib/domain/search';
import { capitalise, countOf } from '@/lib/domain/side-names';
import { traitKey, type Need, type Trait } from '@/lib/sheets/needs';

export const NEW_NEED: Need = { bound: 'at-least', count: 1, of: 'skill', name: '' };

const BOUND_OPTIONS = [
  { value: 'at-least', label: 'At least' },
  { value: 'at-most', label: 'At most' },
  { value: 'only', label: 'Only people' },
];
const KIND_OPTIONS = [
  { value: 'skill', label: 'with the skill' },
  { value: 'tag', label: 'tagged' },
  { value: 'title', label: 'with the title' },
];
const NAMES_IN_LINE = 6;
const MOST_SUGGESTED = 4;

interface NeedFieldsProps {
  value: Need;
  onChange: (need: Need) => void;
  /** Counts this round's engineers, not the roster's. */
  roundId?: string;
  /** The need's path in the request, by which a refusal finds its fields. */
  name?: string;
}

/** A need as a sentence, and whom it counts today. */
export function NeedFields({ value, onChange, roundId, name = 'need' }: NeedFieldsProps) {
  const names = useSideNames();
  const listId = useId();
  const { data, error } = useApiQuery(listTraitsOp, { roundId });
  const { bound, count, of } = value;
  const traits = data?.traits ?? [];
  const isNamed = value.name.trim() !== '';
  const counted = traits.find((trait) => traitKey(trait) === traitKey(value));
  const { matches } = searchFor(value.name);
  const near = isNamed && !counted ? traits.filter((trait) => matches(trait.name)) : [];

  function changeBound(next: Need['bound']) {
    onChange({ ...value, bound: next, count: next === 'only' ? 0 : count || 1 });
  }

  return (
    <div className="space-y-2">
      <div className="grid grid-cols-2 gap-2">
        <SelectField
          label="Limit"
          hideLabel
          className={bound === 'only' ? 'col-span-2' : undefined}
          options={BOUND_OPTIONS}
          value={bound}
          onChange={({ target }) => changeBound(target.value as Need['bound'])}
        />
        {bound !== 'only' && (
          <TextField
            label="How many"
            hideLabel
            name={`${name}.count`}
            type="number"
            min={bound === 'at-least' ? 1 : 0}
            value={Number.isNaN(count) ? '' : count}
            onChange={({ target }) => onChange({ ...value, count: target.valueAsNumber })}
            required
          />
        )}
        <SelectField
          label="Counted by"
          className="max-sm:col-span-2"
          hideLabel
          options={KIND_OPTIONS}
          value={of}
          onChange={({ target }) => onChange({ ...value, of: target.value as Need['of'] })}
        />
        <TextField
          label={capitalise(of)}
          className="max-sm:col-span-2"
          hideLabel
          name={`${name}.name`}
          list={listId}
          placeholder="Choose or type"
          autoComplete="off"
          maxLength={100}
          value={value.name}
          onChange={({ target }) => onChange({ ...value, name: target.value })}
          required
        />
        <datalist id={listId}>
          {traits.map((trait) => trait.of === of && <option key={trait.name} value={trait.name} />)}
        </datalist>
      </div>
      <ErrorAlert error={error} />
      <div className="space-y-1 text-[0.8125rem] wrap-anywhere text-muted">
        <p role="status" className="font-medium text-ink">
          {data && isNamed && `Counts ${counted?.count ?? 0} of ${countOf(data.engineers, names.engineer)}.`}
        </p>
        {counted && <Holders trait={counted} roundId={roundId} />}
        {near.length > 0 && (
          <div role="group" aria-label="Near matches" className="flex flex-wrap gap-1.5">
            {near
              .toSorted((one, other) => other.count - one.count)
              .slice(0, MOST_SUGGESTED)
              .map((trait) => (
                <Button
                  key={traitKey(trait)}
                  size="sm"
                  className="max-w-full"
                  onClick={() => onChange({ ...value, of: trait.of, name: trait.name })}
                >
                  <span className="truncate">
                    {trait.count} {wordTrait(trait)}
                  </span>
                </Button>
              ))}
          </div>
        )}
        <p>
          {of === 'tag'
            ? 'Only HR sets and sees tags.'
            : `Staff edit their own ${of === 'skill' ? 'skills' : 'title'}.`}{' '}
          Each run fixes the list as it starts.
        </p>
      </div>
    </div>
  );
}

function Holders({ trait: { of, name }, roundId }: { trait: Trait; roundId?: string }) {
  const { data = [], error } = useAllPages(listHoldersOp, { roundId, of, name });
  const all = data.map((person) => person.name).join(', ');
  if (error) return <ErrorAlert error={error} />;
  return data.length > NAMES_IN_LINE ? <Disclosure summary="Who is counted">{all}</Disclosure> : <p>{all}</p>;
}
