'use client';

import { LoaderCircle } from 'lucide-react';
import type { ComponentProps } from 'react';
import { buttonClasses, type ButtonLook } from './button-classes';

interface ButtonProps extends ComponentProps<'button'>, ButtonLook {
  /** Ignores presses but keeps focus, which `disabled` would drop. */
  pending?: boolean;
}

export function Button({ variant, size, className, pending, onClick, children, ...native }: ButtonProps) {
  return (
    <button
      type="button"
      aria-disabled={pending || undefined}
      {...native}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      className={buttonClasses({ variant, size, className })}
    >
      {pending && <LoaderCircle aria-hidden className="animate-spin [&+svg]:hidden" />}
      {children}
    </button>
  );
}
