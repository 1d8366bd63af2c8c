'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { AttentionSummary } from '@/components/attention/attention-summary';
import { publicationPath, runPath } from '@/components/runs/run-paths';
import type { DoneRun } from '@/components/runs/run-wording';
import { Alert } from '@/components/ui/alert';
import { Checkbox } from '@/components/ui/checkbox';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Skeleton } from '@/components/ui/skeleton';
import { TextLink } from '@/components/ui/text-link';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { checkPublicationOp, publishRunOp, type Note } from '@/lib/domain/api/publications';
import { countOf, PEOPLE } from '@/lib/domain/side-names';
import { NoteFields } from './note-fields';
import { PrivateNotes } from './private-notes';

export function PublishDialog({ run, onClose }: { run: DoneRun; onClose: () => void }) {
  const router = useRouter();
  const { data: check, error, refetch } = useApiQuery(checkPublicationOp, { runId: run.id }, { gcTime: 0 });
  // A tick holds for the words beside it, and they may change while the dialog is open.
  const [acknowledged, setAcknowledged] = useState<string>();
  const acknowledge = acknowledged === check?.toAcknowledge;
  const [written, setNote] = useState<Note>();
  const note = written ?? check?.note;
  const publish = useApiMutation(publishRunOp, {
    refresh: false,
    onSuccess() {
      router.push(publicationPath(run.roundId));
      router.refresh();
    },
  });
  const people = countOf(check?.recipients ?? 0, PEOPLE) + (run.pending ? ' affected' : '');
  return (
    <ConfirmDialog
      open
      onClose={onClose}
      title={
        run.pending
          ? 'Publish the amendment?'
          : `Publish run ${run.number}${run.name ? `, “${run.name}”` : ''}?`
      }
      description={
        run.pending
          ? 'It becomes the new version. The one before stays on the record.'
          : 'Everyone sees their own team and score at once. You can amend or withdraw it later.'
      }
      confirmLabel="Publish now"
      confirmDisabled={!check || check.refusal !== null || (check.toAcknowledge !== null && !acknowledge)}
      pending={publish.isPending || publish.isSuccess}
      error={check?.refusal ?? (publish.error ?? error)?.message}
      onConfirm={() =>
        publish.mutate(
          { runId: run.id, acknowledge, acknowledged, ...note },
          { onError: () => void refetch() },
        )
      }
    >
      {!check && !error && <Skeleton rows={1} />}
      {check && !check.refusal && (
        <div className="space-y-4 text-sm">
          {check.laterRun && (
            <Alert tone="warning" title="This is not the amendment’s latest run">
              Its changes in{' '}
              <TextLink href={runPath({ ...run, id: check.laterRun.id })}>
                run {check.laterRun.number}
              </TextLink>{' '}
              would be left out.
            </Alert>
          )}
          {check.newlyUnmet && (
            <Alert tone="warning" title="Today’s rules ask for more than these teams give">
              <ul className="space-y-1">
                {check.newlyUnmet.map((sentence) => (
                  <li key={sentence}>{sentence}</li>
                ))}
              </ul>
            </Alert>
          )}
          <AttentionSummary run={run} />
          {check.lockedOut && (
            <Alert tone="warning" title={`${countOf(check.lockedOut, PEOPLE)} cannot sign in yet`}>
              They will not see their result until they are invited.
            </Alert>
          )}
          <PrivateNotes roundId={run.roundId} runId={run.id} />
          <p>
            {check.mailed
              ? `A mail goes to ${people}. It holds no names or scores.`
              : `No mail server is set, so the notice to ${people} is only listed under Mail.`}
          </p>
          {check.departed.length > 0 && (
            <Alert tone="warning" title="Placed, but no longer active">
              {check.departed.map(({ name }) => name).join(', ')}.{' '}
              {run.pending
                ? 'Abandon this amendment and start one in which they leave, or amend again after publishing.'
                : 'Reopen the round to leave them out, or amend it after publishing.'}
            </Alert>
          )}
          {note && <NoteFields note={note} onChange={setNote} />}
          {check.toAcknowledge && (
            <>
              <Alert tone="warning">{check.toAcknowledge}</Alert>
              <Checkbox
                label="I understand, and want to publish it"
                hint="This is kept on the record, with your name."
                checked={acknowledge}
                onChange={({ target }) => setAcknowledged(target.checked ? check.toAcknowledge! : undefined)}
              />
            </>
          )}
        </div>
      )}
    </ConfirmDialog>
  );
}
