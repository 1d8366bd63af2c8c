'use client';

import type { ComponentProps } from 'react';
import { ComboBox, type ComboBoxOption } from './combo-box';

interface LoadingComboBoxProps extends Omit<ComponentProps<typeof ComboBox>, 'options'> {
  /** Undefined while they load. */
  options: readonly ComboBoxOption[] | undefined;
}

/** Starts afresh once its options arrive, so that a value chosen earlier shows its label. */
export function LoadingComboBox({ options, ...props }: LoadingComboBoxProps) {
  return (
    <ComboBox key={options ? 'ready' : 'loading'} {...props} options={options ?? []} disabled={!options} />
  );
}
