'use client';

import { CircleHelp, Eye, Pencil, Send, Tag } from 'lucide-react';
import { useState } from 'react';
import { AbandonAmendment } from '@/components/publications/abandon-amendment';
import { PublishDialog } from '@/components/publications/publish-dialog';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { FormDialog } from '@/components/ui/form-dialog';
import { TextField } from '@/components/ui/text-field';
import { useApiMutation } from '@/lib/client/use-api';
import type { Run } from '@/lib/domain/api/run-fields';
import { MAX_RUN_NAME_LENGTH, nameRunOp } from '@/lib/domain/api/runs';
import type { RoundState } from '@/lib/domain/round-state';
import { canEdit, canPublish } from '@/lib/domain/runs/run-uses';
import { boardPath, runPath } from './run-paths';

export function RunActions({
  state,
  run,
  onPreview,
}: {
  state: RoundState;
  run: Run;
  onPreview: () => void;
}) {
  const [dialog, setDialog] = useState<'name' | 'publish'>();
  const onClose = () => setDialog(undefined);
  const { summary } = run;
  return (
    <>
      <Button variant="ghost" onClick={() => setDialog('name')}>
        <Tag /> {run.name ? 'Rename' : 'Name'}
      </Button>
      {dialog === 'name' && <NameDialog run={run} onClose={onClose} />}
      {run.pending && run.state === 'done' && <AbandonAmendment roundId={run.roundId} size="md" />}
      {summary?.valid && (
        <>
          <Button variant="ghost" onClick={onPreview}>
            <Eye /> Preview
          </Button>
          <ButtonLink variant="ghost" href={`${runPath(run)}/why-not`}>
            <CircleHelp /> Why not?
          </ButtonLink>
          {canEdit(state, run) && (
            <ButtonLink href={boardPath(run)}>
              <Pencil /> Edit teams
            </ButtonLink>
          )}
          {canPublish(state, run) && (
            <Button variant="primary" onClick={() => setDialog('publish')}>
              <Send /> Publish
            </Button>
          )}
          {dialog === 'publish' && <PublishDialog run={{ ...run, summary }} onClose={onClose} />}
        </>
      )}
    </>
  );
}

function NameDialog({ run, onClose }: { run: Run; onClose: () => void }) {
  const [shown] = useState(run.name ?? '');
  const save = useApiMutation(nameRunOp, { onSuccess: onClose });
  return (
    <FormDialog
      title={`Name run ${run.number}`}
      description="Only HR sees it, in the list of runs and in comparisons."
      submitLabel="Save"
      status={save}
      onSubmit={({ text }) =>
        text('name') === shown ? onClose() : save.mutate({ runId: run.id, name: text('name') })
      }
      onClose={onClose}
    >
      <TextField label="Name" name="name" autoFocus maxLength={MAX_RUN_NAME_LENGTH} defaultValue={shown} />
    </FormDialog>
  );
}
