'use client';

import { LoaderCircle } from 'lucide-react';
import type { ComponentProps, MouseEvent } from 'react';
import { buttonClasses, type ButtonLook } from './button-classes';

interface ButtonProps extends ComponentProps<'button'>, ButtonLook {
  /** Ignores presses but keeps focus, which `disabled` would drop. A button that has it takes a double click as one. */
  pending?: boolean;
}

export function Button({ variant, size, className, pending, onClick, children, ...native }: ButtonProps) {
  function press(event: MouseEvent<HTMLButtonElement>) {
    // A quick write is over before the second click. The first may have been on another step's button, in the same place.
    const { dataset } = event.currentTarget;
    const isRepeat = event.detail > 1 && dataset.wrote === 'true';
    dataset.wrote = String(pending !== undefined);
    if (pending || isRepeat) event.preventDefault();
    else onClick?.(event);
  }
  return (
    <button
      type="button"
      aria-disabled={pending || undefined}
      {...native}
      onClick={press}
      className={buttonClasses({ variant, size, className })}
    >
      {pending && <LoaderCircle aria-hidden className="animate-spin [&+svg]:hidden" />}
      {children}
    </button>
  );
}
