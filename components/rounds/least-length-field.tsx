import type { ComponentProps } from 'react';
import { TextField } from '@/components/ui/text-field';
import { MAX_MIN_LIST_LENGTH } from '@/lib/domain/api/rounds';

export function LeastLengthField(control: ComponentProps<'input'>) {
  return (
    <TextField
      label="Least list length"
      name="minListLength"
      type="number"
      min={0}
      max={MAX_MIN_LIST_LENGTH}
      {...control}
      hint="A very short list can be a way to force a choice. “I’m done” needs this many names on each list, or all the candidates if there are fewer. One list may stay empty, and a shorter list still counts."
      required
    />
  );
}
