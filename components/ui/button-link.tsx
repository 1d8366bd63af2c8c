import Link from 'next/link';
import type { ComponentProps } from 'react';
import { buttonClasses, type ButtonLook } from './button-classes';

interface ButtonLinkProps extends ComponentProps<'a'>, ButtonLook {
  href: string;
}

/** With `download` this is a plain anchor, so the router never prefetches the file. */
export function ButtonLink({ variant, size, className, ...native }: ButtonLinkProps) {
  const Anchor = native.download ? 'a' : Link;
  return <Anchor {...native} className={buttonClasses({ variant, size, className })} />;
}
