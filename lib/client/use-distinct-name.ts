'use client';

import { useCallback } from 'react';
import { listNamesakesOp, type Named } from '@/lib/domain/api/answers';
import { labelOf } from '@/lib/domain/namesakes';
import { useApiQuery } from './use-api';

/** For an admin's pages: gives a name as it is, or a namesake's with what tells them apart. */
export function useDistinctName() {
  const details = useApiQuery(listNamesakesOp, {}, { staleTime: 60_000 }).data?.details;
  return useCallback(({ id, name }: Named) => labelOf({ name, detail: details?.[id] }), [details]);
}
