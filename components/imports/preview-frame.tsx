'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ErrorAlert } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import type { Upload, Verdict } from '@/lib/domain/api/imports';
import { ProblemList } from './problem-list';

interface PreviewFrameProps<Preview extends Verdict> {
  flow: {
    files?: Upload[];
    preview: UseQueryResult<Preview, Error>;
    importing: { isPending: boolean; error: Error | null };
    setFiles: (files: undefined) => void;
    previewAgain: () => void;
  };
  /** What the user can settle here. It comes before the problems. */
  questions: (preview: Preview) => ReactNode;
  children: (preview: Preview) => ReactNode;
  /** The button's text, or null when there is nothing to import. */
  confirmLabel: (preview: Preview) => string | null;
  onConfirm: (fingerprint: string) => void;
}

/** What every import shows between choosing a file and confirming it. */
export function PreviewFrame<Preview extends Verdict>({ flow, ...props }: PreviewFrameProps<Preview>) {
  const { data, error, isFetching } = flow.preview;
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that had the focus is gone.
  useEffect(() => void heading.current?.focus(), []);
  const label = data?.fingerprint ? props.confirmLabel(data) : null;
  const status = isFetching
    ? 'Reading…'
    : !data
      ? ''
      : data.errors > 0
        ? 'Settle the errors first.'
        : label
          ? 'Nothing has changed yet.'
          : 'There is nothing new in this file.';
  return (
    // The margin keeps whatever has the focus clear of the bar at the bottom.
    <div className="space-y-6 **:scroll-mb-32">
      <h2 ref={heading} tabIndex={-1} className="text-lg font-semibold wrap-anywhere outline-none">
        Preview of {flow.files?.map(({ name }) => name).join(', ')}
      </h2>
      <ErrorAlert error={flow.importing.error ?? error} />
      {error && <Button onClick={flow.previewAgain}>Try again</Button>}
      {!data && !error && <Skeleton rows={4} label="Reading the file" />}
      {data && props.questions(data)}
      {data && <ProblemList verdict={data} />}
      {data && props.children(data)}
      <div className="panel sticky bottom-3 flex flex-wrap items-center justify-end gap-2 p-3 shadow-overlay">
        <p role="status" className="min-w-0 grow text-sm text-muted max-sm:basis-full">
          {status}
        </p>
        <Button onClick={() => flow.setFiles(undefined)} disabled={flow.importing.isPending}>
          Start over
        </Button>
        <Button
          variant="primary"
          disabled={!label || isFetching}
          pending={flow.importing.isPending}
          onClick={() => data?.fingerprint && props.onConfirm(data.fingerprint)}
        >
          {label ?? 'Import'}
        </Button>
      </div>
    </div>
  );
}
