import type { ComponentProps } from 'react';
import { buttonClasses, type ButtonLook } from './button-classes';

interface IconButtonProps extends ComponentProps<'button'>, ButtonLook {
  label: string;
}

export function IconButton({ label, variant = 'ghost', size, className, ...native }: IconButtonProps) {
  const classes = buttonClasses({ variant, size, className }, 'square');
  return <button type="button" aria-label={label} title={label} {...native} className={classes} />;
}
