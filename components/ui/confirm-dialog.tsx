'use client';

import type { ReactNode } from 'react';
import { Alert } from './alert';
import { Button } from './button';
import { Dialog, DialogActions, type DialogProps } from './dialog';

interface ConfirmDialogProps extends Omit<DialogProps, 'footer' | 'role'> {
  confirmLabel: string;
  /** For where "Cancel" could be read as the deed itself. */
  dismissLabel?: string;
  onConfirm: () => void;
  danger?: boolean;
  pending?: boolean;
  confirmDisabled?: boolean;
  error?: ReactNode;
}

export function ConfirmDialog({
  confirmLabel,
  dismissLabel = 'Cancel',
  onConfirm,
  danger,
  pending,
  confirmDisabled,
  error,
  children,
  ...dialog
}: ConfirmDialogProps) {
  return (
    <Dialog {...dialog} role="alertdialog">
      {children}
      {error && (
        <Alert tone="danger" className="mt-4">
          {error}
        </Alert>
      )}
      <DialogActions>
        <Button onClick={dialog.onClose}>{dismissLabel}</Button>
        <Button
          variant={danger ? 'danger' : 'primary'}
          pending={pending}
          disabled={confirmDisabled}
          onClick={() => onConfirm()}
        >
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
