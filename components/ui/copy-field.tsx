'use client';

import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './button';
import { Field, type FieldProps } from './field';

async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // Pages on plain http have no clipboard API, but may still copy a selection.
    input.focus();
    input.select();
    return document.execCommand('copy');
  }
}

export function CopyField({ value, error, ...field }: FieldProps & { value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ value: string; worked: boolean }>();
  const copied = attempt?.value === value && attempt.worked;
  const refusal =
    attempt?.worked === false && 'The browser would not copy. The text is selected: copy it by hand.';

  async function copy() {
    if (input.current) setAttempt({ value, worked: await copyFrom(input.current) });
  }

  return (
    <Field {...field} error={error || refusal}>
      {(control) => (
        <div className="relative flex gap-2">
          <input
            {...control}
            ref={input}
            readOnly
            value={value}
            onFocus={(event) => event.target.select()}
            className="control truncate bg-subtle font-mono"
          />
          <Button onClick={() => void copy()} onBlur={() => setAttempt(undefined)}>
            {copied ? <Check className="text-success" /> : <Copy />}
            {copied ? 'Copied' : 'Copy'}
          </Button>
          <span role="status" className="sr-only">
            {copied && 'Copied to the clipboard'}
          </span>
        </div>
      )}
    </Field>
  );
}
