import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

interface CardProps extends Omit<ComponentProps<'section'>, 'title'> {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  headingLevel?: 1 | 2 | 3;
  /** Lets a table or a list reach the card's edges. */
  flush?: boolean;
}

export function Card({
  title,
  description,
  actions,
  headingLevel = 2,
  flush,
  className,
  children,
  ...native
}: CardProps) {
  const Heading = `h${headingLevel}` as const;
  return (
    <section {...native} className={clsx('panel min-w-0', flush ? 'overflow-clip' : 'p-4 sm:p-5', className)}>
      {(title || description || actions) && (
        <div
          className={clsx(
            'flex flex-wrap items-center justify-between gap-x-4 gap-y-3',
            flush ? 'border-b p-4 sm:px-5' : 'not-last:mb-4',
          )}
        >
          <div className="min-w-0 flex-1 basis-48 space-y-0.5">
            {title && <Heading className="text-base font-semibold">{title}</Heading>}
            {description && <div className="max-w-prose text-sm text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}
