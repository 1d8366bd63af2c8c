'use client';

import { useQuery } from '@tanstack/react-query';
import type { z } from 'zod';
import type { Operation, OutputOf, RequestOf } from '@/lib/domain/api/operation';
import { MAX_PAGE_SIZE } from '@/lib/domain/api/paging';
import type { AppError } from '@/lib/domain/app-error';
import { callApi } from './call-api';

type ListOperation = Operation<z.ZodObject, z.ZodType<{ items: unknown[]; total: number }>>;

/** Every item of a paged list, for a picker that searches in the browser. */
export function useAllPages<Op extends ListOperation>(op: Op, input: RequestOf<Op>) {
  return useQuery<OutputOf<Op>['items'], AppError>({
    queryKey: [op.path, input, 'all pages'],
    async queryFn({ signal }) {
      const read = (page: number) => callApi(op, { ...input, page, pageSize: MAX_PAGE_SIZE }, { signal });
      const first = await read(1);
      const further = Math.max(0, Math.ceil(first.total / MAX_PAGE_SIZE) - 1);
      const rest = await Promise.all(Array.from({ length: further }, (_, index) => read(index + 2)));
      return [first, ...rest].flatMap((page) => page.items);
    },
  });
}
