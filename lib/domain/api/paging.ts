import { z } from 'zod';

export const MAX_PAGE_SIZE = 1000;

/** Spread into the input of an operation that lists. */
export const pageInput = {
  page: z.coerce.number<number>().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number<number>().int().min(1).max(MAX_PAGE_SIZE).default(50),
};

export interface PageRequest {
  page: number;
  pageSize: number;
}

export const paged = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), total: z.int(), page: z.int(), pageSize: z.int() });

/** The `skip` and `take` of a query. */
export const pageWindow = ({ page, pageSize }: PageRequest) => ({
  skip: (page - 1) * pageSize,
  take: pageSize,
});

export const pageOf = <Item>(items: Item[], total: number, { page, pageSize }: PageRequest) => ({
  items,
  total,
  page,
  pageSize,
});

/** One page of a list that is already in memory. */
export function slicePage<Item>(all: Item[], request: PageRequest) {
  const { skip, take } = pageWindow(request);
  return pageOf(all.slice(skip, skip + take), all.length, request);
}
