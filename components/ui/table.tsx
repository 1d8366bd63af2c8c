import clsx from 'clsx';
import type { ComponentProps } from 'react';

/** Scrolls sideways, by keyboard too, when its columns do not fit. */
export function Table({ label, className, ...native }: ComponentProps<'table'> & { label: string }) {
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className={clsx('relative overflow-x-auto -outline-offset-2 print:overflow-visible', className)}
    >
      <table aria-label={label} {...native} className="w-full text-sm" />
    </div>
  );
}

export function TableHead({ className, ...native }: ComponentProps<'thead'>) {
  return (
    <thead
      {...native}
      className={clsx('border-b text-[0.8125rem] whitespace-nowrap text-muted', className)}
    />
  );
}

export function TableBody({ className, ...native }: ComponentProps<'tbody'>) {
  return <tbody {...native} className={clsx('divide-y', className)} />;
}

export function TableRow({ className, ...native }: ComponentProps<'tr'>) {
  return <tr {...native} className={clsx('in-[tbody]:hover:bg-subtle/50', className)} />;
}

function cellClasses(numeric?: boolean): string {
  return clsx(
    'px-3 py-2.5 first:pl-4 last:pr-4 sm:first:pl-5 sm:last:pr-5',
    numeric ? 'text-right tabular-nums' : 'text-left',
  );
}

export function TableHeader({ numeric, className, ...native }: ComponentProps<'th'> & { numeric?: boolean }) {
  return <th scope="col" {...native} className={clsx(cellClasses(numeric), 'font-medium', className)} />;
}

export function TableCell({ numeric, className, ...native }: ComponentProps<'td'> & { numeric?: boolean }) {
  return <td {...native} className={clsx(cellClasses(numeric), className)} />;
}
