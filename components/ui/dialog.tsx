'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './icon-button';

export interface DialogProps {
  open: boolean;
  onClose: () => void;
  title: ReactNode;
  description?: ReactNode;
  footer?: ReactNode;
  size?: 'md' | 'lg';
  role?: 'dialog' | 'alertdialog';
  children?: ReactNode;
}

/** A press outside does not close it, so a stray tap cannot lose a half-filled form. */
export function Dialog({
  open,
  onClose,
  title,
  description,
  footer,
  size = 'md',
  role,
  children,
}: DialogProps) {
  const descriptionId = useId();
  return (
    <ModalOverlay
      isOpen={open}
      onOpenChange={onClose}
      className="fixed inset-x-0 top-0 z-50 flex h-(--visual-viewport-height) items-end justify-center bg-black/50 pt-6 sm:items-center sm:p-6"
    >
      <Modal
        className={clsx(
          'popover max-h-full w-full overflow-y-auto max-sm:rounded-b-none',
          size === 'lg' ? 'sm:max-w-3xl' : 'sm:max-w-lg',
        )}
      >
        <AriaDialog
          role={role}
          aria-describedby={description ? descriptionId : undefined}
          className="relative p-5 outline-none sm:p-6"
        >
          <Heading slot="title" className="pr-9 text-lg font-semibold">
            {title}
          </Heading>
          {description && (
            <div id={descriptionId} className="mt-1.5 text-sm text-muted">
              {description}
            </div>
          )}
          {children && <div className="mt-5">{children}</div>}
          {footer && <DialogActions>{footer}</DialogActions>}
          <IconButton label="Close" size="sm" onClick={onClose} className="absolute top-4 right-4 sm:top-5">
            <X />
          </IconButton>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** The row of buttons, for use inside a dialog's own form. The main action goes last. */
export function DialogActions({ children }: { children: ReactNode }) {
  return <div className="mt-6 flex flex-col-reverse gap-2 sm:flex-row sm:justify-end">{children}</div>;
}
