'use client';

import { useApiQuery } from '@/lib/client/use-api';
import type { OutputOf, RequestOf } from '@/lib/domain/api/operation';
import { listRunsOp } from '@/lib/domain/api/runs';
import { isUnderWay } from './run-wording';

/** A list of runs that keeps itself up to date while any of them is under way. */
export function useRuns(input: RequestOf<typeof listRunsOp>, initialData?: OutputOf<typeof listRunsOp>) {
  return useApiQuery(listRunsOp, input, {
    initialData,
    refetchInterval: ({ state }) => (state.data?.items.some(isUnderWay) ? 1000 : false),
  });
}
