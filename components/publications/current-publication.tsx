'use client';

import { Eye, Pencil, Undo2, UserRoundPen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AttentionSummary } from '@/components/attention/attention-summary';
import { ExportMenu } from '@/components/exports/export-menu';
import { amendPath, boardPath, runPath } from '@/components/runs/run-paths';
import { HeadlineFigures } from '@/components/runs/headline-figures';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { withdrawPublicationOp, type Publication } from '@/lib/domain/api/publications';
import { getRunOp } from '@/lib/domain/api/runs';
import { PreviewDialog } from './preview-dialog';
import { PrivateNotes } from './private-notes';

interface CurrentPublicationProps {
  roundId: string;
  publication: Publication;
  canAmend: boolean;
}

export function CurrentPublication({ roundId, publication, canAmend }: CurrentPublicationProps) {
  const runId = publication.run.id;
  const names = useSideNames();
  const published = useApiQuery(getRunOp, { runId }).data;
  const figures = published?.summary;
  const [dialog, setDialog] = useState<'preview' | 'withdraw'>();
  const onClose = () => setDialog(undefined);
  const run = runPath({ roundId, id: runId });
  const amend = (href: string, label: ReactNode) =>
    canAmend ? <ButtonLink href={href}>{label}</ButtonLink> : <Button disabled>{label}</Button>;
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
      {figures && <AttentionSummary run={{ ...published, summary: figures }} />}
      <Alert title={`Version ${publication.version} is published`} actions={actions}>
        Each person who signs in sees their own team and score.
      </Alert>
      <PrivateNotes roundId={roundId} />
      {figures && <HeadlineFigures figures={figures} />}
      <div className="grid gap-6 md:grid-cols-3">
        <Card
          title="Move or swap people"
          description="Change the teams on the board. Only those affected are told."
        >
          {amend(
            boardPath({ roundId, id: runId }),
            <>
              <Pencil /> Edit teams
            </>,
          )}
        </Card>
        <Card
          title="Someone leaves or joins"
          description={`Or a new ${names.project.singular} starts. The gaps are filled, and only those affected are told.`}
        >
          {amend(
            amendPath(roundId),
            <>
              <UserRoundPen /> Amend
            </>,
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
