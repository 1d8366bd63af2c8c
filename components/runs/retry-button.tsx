'use client';

import { RotateCw } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { Button } from '@/components/ui/button';
import { useApiMutation } from '@/lib/client/use-api';
import type { Run } from '@/lib/domain/api/run-fields';
import { retryRunOp } from '@/lib/domain/api/runs';
import { runPath } from './run-paths';

export function RetryButton({ run, label }: { run: Run; label: string }) {
  const router = useRouter();
  const retry = useApiMutation(retryRunOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(runPath({ ...run, id })),
  });
  return (
    <>
      <Button size="sm" pending={retry.isPending} onClick={() => retry.mutate({ runId: run.id })}>
        <RotateCw /> {label}
      </Button>
      {retry.error && (
        <p role="alert" className="basis-full font-medium">
          {retry.error.message}
        </p>
      )}
    </>
  );
}
