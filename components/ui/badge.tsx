import clsx from 'clsx';
import type { ComponentProps } from 'react';
import { softToneClasses, type Tone } from './tone';

export function Badge({ tone = 'neutral', className, ...native }: ComponentProps<'span'> & { tone?: Tone }) {
  const shape =
    'inline-flex w-fit max-w-full items-center gap-1 rounded-md px-2 py-0.5 text-xs/5 font-medium [&_svg]:size-3.5 [&_svg]:shrink-0';
  return <span {...native} className={clsx(shape, softToneClasses[tone], className)} />;
}
