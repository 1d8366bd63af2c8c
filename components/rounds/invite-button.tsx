'use client';

import { useState } from 'react';
import { InviteEveryoneDialog } from '@/components/people/invite-everyone-dialog';
import { Button } from '@/components/ui/button';
import { useApiQuery } from '@/lib/client/use-api';
import { getMailStatusOp } from '@/lib/domain/api/records';

/** The remedy for people who cannot sign in. */
export function InviteButton() {
  const [isOpen, setOpen] = useState(false);
  const mail = useApiQuery(getMailStatusOp, {}, { enabled: isOpen }).data;
  return (
    <>
      <Button size="sm" pending={isOpen && !mail} onClick={() => setOpen(true)}>
        Invite them
      </Button>
      {isOpen && mail && (
        <InviteEveryoneDialog hasMailServer={mail.host !== null} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
