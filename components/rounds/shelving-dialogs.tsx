'use client';

import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Checkbox } from '@/components/ui/checkbox';
import { useApiQuery } from '@/lib/client/use-api';
import { getMailStatusOp } from '@/lib/domain/api/records';
import {
  archiveRoundOp,
  cancelRoundOp,
  restoreRoundOp,
  unarchiveRoundOp,
  type Round,
} from '@/lib/domain/api/rounds';
import type { RoundState } from '@/lib/domain/round-state';

interface ShelvingProps {
  round: Round;
  onClose: () => void;
}

export function CancelDialog({ round, onClose }: ShelvingProps) {
  const [tell, setTell] = useState(true);
  const mail = useApiQuery(getMailStatusOp, {}).data;
  const isDraft = round.state === 'draft';
  return (
    <ConfirmOperation
      op={cancelRoundOp}
      input={{ roundId: round.id, tell }}
      title="Cancel this round?"
      description={
        isDraft
          ? 'It will not open. Staff have never seen it, so nobody is told. You can restore it.'
          : 'It vanishes from staff pages, any solving stops, and its mail that has not left yet is dropped. Its answers and runs are kept, and you can restore it.'
      }
      confirmLabel="Cancel round"
      dismissLabel="Keep it"
      danger
      onClose={onClose}
    >
      {!isDraft && (
        <Checkbox
          label="Tell those who take part, by mail"
          hint={mail?.host === null && 'No mail server is set, so the notice is only listed under Mail.'}
          checked={tell}
          onChange={({ target }) => setTell(target.checked)}
        />
      )}
    </ConfirmOperation>
  );
}

export function RestoreDialog({ round, onClose }: ShelvingProps) {
  const description = round.closedAt
    ? 'It is closed again, with its answers and runs, and back on staff pages. Nobody is told until you publish.'
    : round.openedAt
      ? 'It is open again, with its answers, and everyone who takes part is told. A deadline that has passed is dropped.'
      : 'It is a draft again. An opening time that has passed is dropped.';
  return (
    <ConfirmOperation
      op={restoreRoundOp}
      input={{ roundId: round.id }}
      title="Restore this round?"
      description={description}
      confirmLabel="Restore round"
      onClose={onClose}
    />
  );
}

const ARCHIVING: Record<RoundState, string> = {
  draft: 'It leaves your list of rounds, and will not open on schedule.',
  open: 'It is still open, so it is closed first, with the answers as they stand. It then leaves everyone’s home page and your list of rounds.',
  closed: 'It leaves everyone’s home page and your list of rounds, with no result published.',
  published:
    'It leaves everyone’s home page and your list of rounds. Its teams still count, and people still find theirs under “Earlier results”. If it was only a test, withdraw the publication first.',
  cancelled: 'It leaves your list of rounds.',
};

export function ArchiveDialog({ round, onClose }: ShelvingProps) {
  return (
    <ConfirmOperation
      op={archiveRoundOp}
      input={{ roundId: round.id }}
      title="Archive this round?"
      description={`${ARCHIVING[round.state]} Nobody is told, and you can bring it back.`}
      confirmLabel={round.state === 'open' ? 'Close and archive' : 'Archive round'}
      onClose={onClose}
    />
  );
}

export function UnarchiveDialog({ round, onClose }: ShelvingProps) {
  const isSeen = round.state === 'closed' || round.state === 'published';
  return (
    <ConfirmOperation
      op={unarchiveRoundOp}
      input={{ roundId: round.id }}
      title="Bring this round back?"
      description={`It returns to your list of rounds${isSeen ? ' and to the home pages of those who took part' : ''}. Nobody is told.`}
      confirmLabel="Bring it back"
      onClose={onClose}
    />
  );
}
