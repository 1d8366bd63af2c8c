'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Button } from '@/components/ui/button';
import { useApiQuery } from '@/lib/client/use-api';
import { getDashboardOp } from '@/lib/domain/api/participants';
import { closeRoundOp, openRoundOp, type Round } from '@/lib/domain/api/rounds';
import { DeadlineDialog } from './deadline-dialog';
import { ReadinessList } from './readiness-list';

/** The steps that move a round on, or back, from its present state. */
export function RoundActions({ round }: { round: Round }) {
  const router = useRouter();
  const [dialog, setDialog] = useState<'open' | 'close' | 'deadline'>();
  const onClose = () => setDialog(undefined);
  const input = { roundId: round.id };
  return (
    <>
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
      {round.state === 'closed' && <Button onClick={() => setDialog('deadline')}>Reopen</Button>}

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
    </>
  );
}

function LastLook({ roundId }: { roundId: string }) {
  const { data } = useApiQuery(getDashboardOp, { roundId });
  return data ? <ReadinessList roundId={roundId} concerns={data.readiness} /> : null;
}
