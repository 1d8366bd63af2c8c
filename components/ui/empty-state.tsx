import clsx from 'clsx';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  title: ReactNode;
  description?: ReactNode;
  icon?: ReactNode;
  action?: ReactNode;
  className?: string;
}

export function EmptyState({ title, description, icon = <Inbox />, action, className }: EmptyStateProps) {
  return (
    <div className={clsx('flex flex-col items-center px-4 py-12 text-center', className)}>
      <div
        aria-hidden
        className="mb-4 grid size-11 place-items-center rounded-xl bg-subtle text-muted [&_svg]:size-5"
      >
        {icon}
      </div>
      <p className="font-semibold">{title}</p>
      {description && <div className="mt-1 max-w-sm text-sm text-pretty text-muted">{description}</div>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
