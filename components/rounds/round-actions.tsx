'use client';

import { Archive, Ban } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Button } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import { useApiQuery } from '@/lib/client/use-api';
import { getDashboardOp } from '@/lib/domain/api/participants';
import { closeRoundOp, openRoundOp, type Round } from '@/lib/domain/api/rounds';
import { DeadlineDialog, ReopenDialog } from './deadline-dialog';
import { ReadinessList } from './readiness-list';
import { ArchiveDialog, CancelDialog, RestoreDialog, UnarchiveDialog } from './shelving-dialogs';

/** The steps that move a round on, or back, from its present state. */
export function RoundActions({ round, canCancel }: { round: Round; canCancel: boolean }) {
  const router = useRouter();
  const [dialog, setDialog] = useState<
    'open' | 'close' | 'deadline' | 'reopen' | 'cancel' | 'restore' | 'archive' | 'unarchive'
  >();
  const onClose = () => setDialog(undefined);
  const input = { roundId: round.id };
  const more = [
    ...(round.archivedAt
      ? []
      : [{ label: 'Archive', icon: <Archive />, onSelect: () => setDialog('archive') }]),
    ...(canCancel
      ? [{ label: 'Cancel round', icon: <Ban />, danger: true, onSelect: () => setDialog('cancel') }]
      : []),
  ];
  return (
    <>
      {round.archivedAt && <Button onClick={() => setDialog('unarchive')}>Bring back</Button>}
      {round.state === 'cancelled' && <Button onClick={() => setDialog('restore')}>Restore</Button>}
      {round.state === 'draft' && (
        <Button variant="primary" onClick={() => setDialog('open')}>
          Open round
        </Button>
      )}
      {round.state === 'open' && (
        <>
          <Button onClick={() => setDialog('deadline')}>
            {round.closesAt ? 'Extend deadline' : 'Set a deadline'}
          </Button>
          <Button variant="primary" onClick={() => setDialog('close')}>
            Close round
          </Button>
        </>
      )}
      {round.state === 'closed' && <Button onClick={() => setDialog('reopen')}>Reopen</Button>}
      {more.length > 0 && <Menu label="More for this round" items={more} />}

      {dialog === 'open' && (
        <ConfirmOperation
          op={openRoundOp}
          input={input}
          title="Open this round?"
          description="Everyone who takes part is told, and can give their preferences."
          confirmLabel="Open round"
          onClose={onClose}
        />
      )}
      {dialog === 'close' && (
        <ConfirmOperation
          op={closeRoundOp}
          input={input}
          title="Close this round?"
          description="The answers are sealed as they stand, and you can start solving. You can reopen it later."
          confirmLabel="Close and seal"
          onDone={() => router.push(`/admin/rounds/${round.id}/runs`)}
          onClose={onClose}
        >
          <LastLook roundId={round.id} />
        </ConfirmOperation>
      )}
      {dialog === 'deadline' && <DeadlineDialog round={round} onClose={onClose} />}
      {dialog === 'reopen' && <ReopenDialog round={round} onClose={onClose} />}
      {dialog === 'cancel' && <CancelDialog round={round} onClose={onClose} />}
      {dialog === 'restore' && <RestoreDialog round={round} onClose={onClose} />}
      {dialog === 'archive' && <ArchiveDialog round={round} onClose={onClose} />}
      {dialog === 'unarchive' && <UnarchiveDialog round={round} onClose={onClose} />}
    </>
  );
}

function LastLook({ roundId }: { roundId: string }) {
  const { data } = useApiQuery(getDashboardOp, { roundId });
  return data ? <ReadinessList roundId={roundId} concerns={data.readiness} /> : null;
}
