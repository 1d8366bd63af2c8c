import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';

interface SectionHeaderProps {
  parent: { href: string; label: string };
  title: string;
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

/** The heading of a page that lies under one of a round's tabs. */
export function SectionHeader({ parent, title, badges, description, actions }: SectionHeaderProps) {
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-72">
        <div className="flex flex-wrap items-center gap-1.5">
          <Link href={parent.href} className="rounded-md text-lg text-muted hover:text-ink">
            {parent.label}
          </Link>
          <ChevronRight aria-hidden className="size-4 text-muted" />
          <h2 className="mr-1.5 min-w-0 text-lg font-semibold wrap-anywhere">{title}</h2>
          {badges}
        </div>
        {description && <p className="mt-0.5 max-w-3xl text-sm text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}
