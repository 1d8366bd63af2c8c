import type { ReactNode } from 'react';

interface ListRowProps {
  lead?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  /** Beside the title on a wide screen, under it on a phone. */
  badges?: ReactNode;
  action?: ReactNode;
}

export function RowList({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className="divide-y">
      {children}
    </ul>
  );
}

export function ListRow({ lead, title, detail, badges, action }: ListRowProps) {
  return (
    <li className="flex items-center gap-3 px-4 py-3 sm:px-5">
      {lead}
      <div className="flex min-w-0 flex-1 gap-x-4 gap-y-1.5 max-sm:flex-col sm:items-center">
        <div className="min-w-0 flex-1 wrap-anywhere">
          <div className="font-medium">{title}</div>
          {detail && <div className="text-sm text-muted">{detail}</div>}
        </div>
        {badges && <div className="flex flex-wrap items-center gap-1.5 sm:justify-end">{badges}</div>}
      </div>
      {action}
    </li>
  );
}
