import clsx from 'clsx';
import { Button } from './button';
import { ButtonLink } from './button-link';

interface PaginationProps {
  /** Counted from 1. */
  page: number;
  pageSize: number;
  total: number;
  onPageChange?: (page: number) => void;
  /** Makes the steps links, for pages rendered on the server. */
  hrefFor?: (page: number) => string;
  label?: string;
  className?: string;
}

export function Pagination({
  page,
  pageSize,
  total,
  onPageChange,
  hrefFor,
  label = 'Pages',
  className,
}: PaginationProps) {
  const lastPage = Math.max(1, Math.ceil(total / pageSize));
  if (lastPage === 1 && page <= 1) return null;
  const [from, to, all] = [(page - 1) * pageSize + 1, page * pageSize, total].map((count) =>
    Math.min(count, total).toLocaleString('en'),
  );

  function step(text: string, target: number) {
    const exists = target >= 1 && target <= lastPage;
    if (exists && hrefFor)
      return (
        <ButtonLink size="sm" href={hrefFor(target)}>
          {text}
        </ButtonLink>
      );
    return (
      <Button size="sm" disabled={!exists} onClick={onPageChange && (() => onPageChange(target))}>
        {text}
      </Button>
    );
  }

  return (
    <nav aria-label={label} className={clsx('flex flex-wrap items-center gap-2', className)}>
      <p aria-live="polite" className="mr-auto text-sm text-muted tabular-nums">
        {from}–{to} of {all}
      </p>
      {step('Previous', Math.min(page - 1, lastPage))}
      {step('Next', page + 1)}
    </nav>
  );
}
