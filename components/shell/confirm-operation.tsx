'use client';

import type { ComponentProps } from 'react';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useApiMutation } from '@/lib/client/use-api';
import type { Operation, OutputOf, RequestOf } from '@/lib/domain/api/operation';

type Wording = Pick<
  ComponentProps<typeof ConfirmDialog>,
  'title' | 'description' | 'confirmLabel' | 'dismissLabel' | 'danger' | 'children'
>;

interface ConfirmOperationProps<Op extends Operation> extends Wording {
  op: Op;
  input: RequestOf<Op>;
  onClose: () => void;
  onDone?: (output: OutputOf<Op>) => void;
}

/** Asks, calls, and shows a refusal in place. Open for as long as it is rendered. */
export function ConfirmOperation<Op extends Operation>({
  op,
  input,
  onDone,
  ...dialog
}: ConfirmOperationProps<Op>) {
  const call = useApiMutation(op, {
    onSuccess(output) {
      dialog.onClose();
      onDone?.(output);
    },
  });
  return (
    <ConfirmDialog
      open
      {...dialog}
      pending={call.isPending}
      error={call.error?.message}
      onConfirm={() => call.mutate(input)}
    />
  );
}
