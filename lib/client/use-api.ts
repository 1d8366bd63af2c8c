'use client';

import { keepPreviousData, useQuery, useQueryClient, type UseQueryOptions } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useTransition } from 'react';
import type { Operation, OutputOf, RequestOf } from '@/lib/domain/api/operation';
import type { AppError } from '@/lib/domain/app-error';
import { callApi } from './call-api';
import { useWrite } from './use-write';

type QueryOptions<Op extends Operation> = Omit<
  UseQueryOptions<OutputOf<Op>, AppError>,
  'queryKey' | 'queryFn'
>;

/** Keeps the last reply on screen while a new search or page loads. */
export function useApiQuery<Op extends Operation>(op: Op, input: RequestOf<Op>, options?: QueryOptions<Op>) {
  return useQuery<OutputOf<Op>, AppError>({
    queryKey: [op.path, input],
    queryFn: ({ signal }) => callApi(op, input, { signal }),
    placeholderData: keepPreviousData,
    ...options,
  });
}

/**
 * After a success, everything on the page is read again, unless `refresh` is false.
 * It stays pending until then, or until the page that `onSuccess` goes to is shown.
 */
export function useApiMutation<Op extends Operation>(
  op: Op,
  { onSuccess, refresh = true }: { onSuccess?: (output: OutputOf<Op>) => unknown; refresh?: boolean } = {},
) {
  const queries = useQueryClient();
  const router = useRouter();
  const [isFinishing, finish] = useTransition();
  return useWrite<OutputOf<Op>, AppError, RequestOf<Op>>(
    {
      mutationFn: (input) => callApi(op, input),
      async onSuccess(output) {
        if (!refresh) return finish(() => void onSuccess?.(output));
        onSuccess?.(output);
        finish(() => router.refresh());
        await queries.invalidateQueries();
      },
    },
    isFinishing,
  );
}
