'use client';

import { hashKey, useMutation, type UseMutationOptions } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';

/** A mutation that ignores a repeat of what is under way, even one that comes before the page shows it as pending. */
export function useWrite<Output, Failure = Error, Input = void>(
  options: UseMutationOptions<Output, Failure, Input>,
  isFinishing = false,
) {
  const write = useMutation(options);
  const { submittedAt, data, error } = write;
  const isPending = write.isPending || isFinishing;
  const underWay = useRef(new Set<string>());
  // A quick write may end without ever having been rendered as pending.
  useEffect(() => {
    if (!isPending) underWay.current.clear();
  }, [isPending, submittedAt, data, error]);

  const mutate: typeof write.mutate = (...call) => {
    const key = hashKey([call[0]]);
    if (underWay.current.has(key)) return;
    underWay.current.add(key);
    write.mutate(...call);
  };
  const { isSuccess, isError, variables, reset } = write;
  return { mutate, isPending, isSuccess, isError, data, error, variables, reset };
}
