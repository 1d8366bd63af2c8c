'use client';

import { Eye, Undo2, UserRoundPen } from 'lucide-react';
import { useState } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { publicationPath, runPath } from '@/components/runs/run-paths';
import { HeadlineFigures } from '@/components/runs/headline-figures';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { useApiQuery } from '@/lib/client/use-api';
import { withdrawPublicationOp, type Publication } from '@/lib/domain/api/publications';
import { getRunOp } from '@/lib/domain/api/runs';
import { PreviewDialog } from './preview-dialog';

interface CurrentPublicationProps {
  roundId: string;
  publication: Publication;
  canAmend: boolean;
}

export function CurrentPublication({ roundId, publication, canAmend }: CurrentPublicationProps) {
  const runId = publication.run.id;
  const figures = useApiQuery(getRunOp, { runId }).data?.summary;
  const [dialog, setDialog] = useState<'preview' | 'withdraw'>();
  const onClose = () => setDialog(undefined);
  const run = runPath({ roundId, id: runId });
  const actions = (
    <>
      <ButtonLink size="sm" href={run}>
        See the teams
      </ButtonLink>
      <ButtonLink size="sm" href={`${run}/why-not`}>
        Why not?
      </ButtonLink>
      <Button size="sm" onClick={() => setDialog('preview')}>
        <Eye /> Preview
      </Button>
      <ExportMenu size="sm" exports={['teams', 'scores']} roundId={roundId} />
    </>
  );
  return (
    <>
      <Alert tone="success" title={`Version ${publication.version} is published`} actions={actions}>
        Everyone can see their own team and score.
      </Alert>
      {figures && <HeadlineFigures figures={figures} />}
      <div className="grid gap-6 md:grid-cols-2">
        <Card
          title="Someone leaves or joins"
          description="Everyone else stays in place, the gap is filled, and only those affected are told."
        >
          {canAmend ? (
            <ButtonLink href={`${publicationPath(roundId)}/amend`}>
              <UserRoundPen /> Amend
            </ButtonLink>
          ) : (
            <Button disabled>
              <UserRoundPen /> Amend
            </Button>
          )}
        </Card>
        <Card
          title="The outcome is wrong"
          description="Take it back, so that you can solve again or reopen the round. Everyone is told."
        >
          <Button onClick={() => setDialog('withdraw')}>
            <Undo2 /> Withdraw
          </Button>
        </Card>
      </div>
      {dialog === 'preview' && <PreviewDialog runId={runId} initialAgentId={null} onClose={onClose} />}
      {dialog === 'withdraw' && (
        <ConfirmOperation
          op={withdrawPublicationOp}
          input={{ publicationId: publication.id }}
          title={`Withdraw version ${publication.version}?`}
          description="Staff stop seeing their result, and each is told. The round goes back to closed, and this version stays on the record."
          confirmLabel="Withdraw"
          danger
          onClose={onClose}
        />
      )}
    </>
  );
}
