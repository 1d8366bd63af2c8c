'use client';

import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { inviteEveryoneOp } from '@/lib/domain/api/people';
import { InvitationLinksDialog } from './invitation-links-dialog';

interface InviteEveryoneProps {
  hasMailServer: boolean;
  onMailed?: (outcome: { invited: number }) => void;
  onClose: () => void;
}

export function InviteEveryoneDialog({ hasMailServer, onMailed, onClose }: InviteEveryoneProps) {
  if (!hasMailServer) return <InvitationLinksDialog onClose={onClose} />;
  return (
    <ConfirmOperation
      op={inviteEveryoneOp}
      input={{}}
      title="Invite everyone?"
      description="Each active person with an address gets a mail, unless they have joined or hold an invitation that still works."
      confirmLabel="Send invitations"
      onDone={onMailed}
      onClose={onClose}
    />
  );
}
