'use client';

import { useMutation } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { IconButton } from './icon-button';
import { Menu } from './menu';

export interface BulkDialogProps {
  ids: string[];
  onClose: () => void;
  /** Closes the dialog, clears the choice, and shows the report above the table. */
  onDone: (report: ReactNode) => void;
}

export interface BulkAction {
  label: string;
  danger?: boolean;
  dialog: (props: BulkDialogProps) => ReactNode;
}

interface BulkBarProps {
  actions: BulkAction[];
  ids: string[];
  shownIds: string[];
  /** How many rows match, on all pages. */
  total: number;
  readAllIds: () => Promise<string[]>;
  onChoose: (ids: string[]) => void;
  onReport: (report: ReactNode) => void;
}

/** It shows under the rows, so that they do not move, but the keyboard reaches it before them. */
export function BulkBar({ actions, ids, shownIds, total, readAllIds, onChoose, onReport }: BulkBarProps) {
  const [openLabel, setOpenLabel] = useState<string>();
  const chooseAll = useMutation({ mutationFn: readAllIds, onSuccess: (all) => onChoose(all) });
  if (ids.length === 0 || actions.length === 0) return null;

  const chosen = new Set(ids);
  const shown = shownIds.filter((id) => chosen.has(id)).length;
  const hasAll = ids.length === total && shown === shownIds.length;
  const onClose = () => setOpenLabel(undefined);
  function onDone(report: ReactNode) {
    onClose();
    onChoose([]);
    onReport(report);
  }
  return (
    <section
      aria-label="Chosen rows"
      className="panel sticky bottom-3 z-10 order-last flex flex-wrap items-center gap-2 p-3 pl-4 shadow-overlay sm:pl-5"
    >
      <p role="status" className="min-w-0 grow text-sm max-sm:basis-full">
        <span className="font-semibold">{ids.length.toLocaleString('en')} chosen</span>
        {shown < ids.length && (
          <span className="text-muted"> · {(ids.length - shown).toLocaleString('en')} not on this page</span>
        )}
        {chooseAll.error && <span className="block text-danger">{chooseAll.error.message}</span>}
      </p>
      {total > 0 && (
        // It stays once pressed, and so keeps the focus.
        <Button
          aria-disabled={hasAll || chooseAll.isPending}
          pending={chooseAll.isPending}
          onClick={() => chooseAll.mutate()}
        >
          Choose all {total.toLocaleString('en')}
        </Button>
      )}
      <Menu
        label="Change the chosen"
        trigger="Change"
        variant="primary"
        className="max-sm:grow [&_svg]:text-inherit"
        items={actions.map(({ label, danger }) => ({ label, danger, onSelect: () => setOpenLabel(label) }))}
      />
      <IconButton label="Choose none" onClick={() => onChoose([])}>
        <X />
      </IconButton>
      {actions.find(({ label }) => label === openLabel)?.dialog({ ids, onClose, onDone })}
    </section>
  );
}
