import type { ReactNode } from 'react';
import { Card } from './card';
import { ErrorAlert } from './form';
import { Pagination } from './pagination';
import { Skeleton } from './skeleton';

interface ListCardProps<Item> {
  query: { data?: { items: Item[]; total: number; page: number; pageSize: number }; error: Error | null };
  onPageChange: (page: number) => void;
  /** Search and filters. */
  toolbar?: ReactNode;
  /** Names the steps, on a page that has another list. */
  pagesLabel?: string;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** A paged list with its loading, error and empty states. */
export function ListCard<Item>({
  query: { data, error },
  onPageChange,
  toolbar,
  pagesLabel,
  empty,
  children,
}: ListCardProps<Item>) {
  return (
    <Card flush>
      {toolbar && (
        <div className="flex flex-wrap gap-3 border-b p-4 *:flex-1 *:basis-32 *:first:grow-3 *:first:basis-60">
          {toolbar}
        </div>
      )}
      {(error || !data) && (
        <div className="p-4">{error ? <ErrorAlert error={error} /> : <Skeleton rows={5} />}</div>
      )}
      {data && (data.total === 0 ? empty : children(data.items))}
      {data && (
        <Pagination
          label={pagesLabel}
          page={data.page}
          pageSize={data.pageSize}
          total={data.total}
          onPageChange={onPageChange}
          className="border-t p-4"
        />
      )}
    </Card>
  );
}
