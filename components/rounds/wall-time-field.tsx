'use client';

import type { ComponentProps } from 'react';
import { TextField } from '@/components/ui/text-field';
import { AppError } from '@/lib/domain/app-error';
import { instantOf } from '@/lib/domain/schedule';

function problemWith(wallTime: string, timeZone: string): string | undefined {
  try {
    if (wallTime) instantOf(wallTime, timeZone);
  } catch (refusal) {
    return refusal instanceof AppError ? refusal.message : 'Choose a year of four digits.';
  }
}

/** A time on the clocks of a zone. One that those clocks skip keeps its form from being sent. */
export function WallTimeField({
  timeZone,
  ...field
}: ComponentProps<typeof TextField> & { value: string; timeZone: string }) {
  const problem = problemWith(field.value, timeZone);
  return (
    <TextField
      {...field}
      type="datetime-local"
      error={problem}
      ref={(input) => void input?.setCustomValidity(problem ?? '')}
    />
  );
}
