import clsx from 'clsx';
import type { ReactNode } from 'react';
import { FieldNotes, labelClasses, useControlAttributes, type FieldProps } from './field';

interface RadioGroupProps<Value extends string> extends FieldProps {
  options: readonly { value: Value; label: ReactNode; hint?: ReactNode; disabled?: boolean }[];
  variant?: 'list' | 'segmented';
  name?: string;
  value?: Value | null;
  defaultValue?: Value;
  onChange?: (value: Value) => void;
  disabled?: boolean;
}

const looks = {
  list: {
    group: 'space-y-2',
    option: 'flex w-fit gap-2.5 text-sm/6',
    input: 'mt-[3px] size-4.5 shrink-0',
  },
  segmented: {
    group: 'inline-flex max-w-full flex-wrap gap-0.5 rounded-lg bg-subtle p-0.5',
    option: clsx(
      'relative flex min-h-10 min-w-9 grow items-center justify-center rounded-md border border-transparent px-3 text-sm font-medium text-muted sm:min-h-8',
      'hover:text-ink has-checked:border-line-strong has-checked:bg-surface has-checked:text-ink has-checked:shadow-card',
    ),
    input:
      'absolute inset-0 size-full cursor-[inherit] appearance-none rounded-md forced-colors:checked:border-2',
  },
};

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>) {
  const { options, variant = 'list', value, defaultValue, onChange } = props;
  const group = useControlAttributes(props);
  const look = looks[variant];
  return (
    <fieldset
      role="radiogroup"
      {...group}
      disabled={props.disabled}
      className={clsx('min-w-0', props.className)}
    >
      <legend className={labelClasses(props.hideLabel)}>{props.label}</legend>
      <div className={look.group}>
        {options.map((option) => (
          <label
            key={option.value}
            className={clsx(
              look.option,
              'cursor-pointer has-disabled:cursor-not-allowed has-disabled:opacity-60',
            )}
          >
            <input
              type="radio"
              name={props.name ?? group.id}
              value={option.value}
              disabled={option.disabled}
              {...(value === undefined
                ? { defaultChecked: option.value === defaultValue }
                : { checked: option.value === value })}
              onChange={onChange && (() => onChange(option.value))}
              className={look.input}
            />
            <span>
              {option.label}
              {option.hint && variant === 'list' && (
                <span className="block text-[0.8125rem]/5 text-muted">{option.hint}</span>
              )}
            </span>
          </label>
        ))}
      </div>
      <FieldNotes controlId={group.id} hint={props.hint} error={props.error} />
    </fieldset>
  );
}
