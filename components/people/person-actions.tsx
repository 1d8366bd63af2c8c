'use client';

import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Button } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import { requestFor } from '@/lib/domain/api/operation';
import { exportPersonOp, unlinkIdentityOp, updatePersonOp, type Person } from '@/lib/domain/api/people';
import { EraseDialog } from './erase-dialog';
import { InviteDialog } from './invite-dialog';
import { PersonDialog } from './person-dialog';

export const activityChange = (active: boolean) =>
  active
    ? {
        verb: 'Reactivate',
        description: 'They can sign in again. Add them to any open round they should be in.',
      }
    : {
        verb: 'Deactivate',
        description:
          'They are signed out at once and withdrawn from open rounds. Published teams stay as they are until you amend them.',
      };

export function PersonActions({ person, onOwnPage }: { person: Person; onOwnPage?: boolean }) {
  const [dialog, setDialog] = useState<'edit' | 'invite' | 'unlink' | 'activity' | 'erase'>();
  const onClose = () => setDialog(undefined);
  const { id: personId, name, active, account, hasSignOn } = person;
  const { verb: toggle, description } = activityChange(!active);
  const exportItem = {
    label: 'Export their data',
    href: requestFor(exportPersonOp, { personId }).url,
    download: true,
  };
  const items = [
    ...(onOwnPage ? [] : [{ label: 'Edit', onSelect: () => setDialog('edit') }]),
    {
      label: account === 'joined' ? 'New sign-in link' : 'Invite',
      onSelect: () => setDialog('invite'),
      disabled: !active,
    },
    ...(hasSignOn ? [{ label: 'Unlink sign-on', onSelect: () => setDialog('unlink') }] : []),
    exportItem,
    { label: toggle, onSelect: () => setDialog('activity') },
    ...(active ? [] : [{ label: 'Erase', danger: true, onSelect: () => setDialog('erase') }]),
  ];
  return (
    <>
      {onOwnPage && account !== 'erased' && <Button onClick={() => setDialog('edit')}>Edit</Button>}
      <Menu
        label={`Actions for ${name}`}
        {...(onOwnPage ? { trigger: 'Actions' } : { size: 'sm' })}
        items={account === 'erased' ? [exportItem] : items}
      />
      {dialog === 'edit' && <PersonDialog person={person} onClose={onClose} />}
      {dialog === 'invite' && <InviteDialog person={person} onClose={onClose} />}
      {dialog === 'unlink' && (
        <ConfirmOperation
          op={unlinkIdentityOp}
          input={{ personId }}
          title={`Unlink the sign-on account of ${name}?`}
          description="Do this when their account at the provider was replaced. They are signed out and their API tokens are revoked. The next account that signs on with their address is linked to them."
          confirmLabel="Unlink"
          onClose={onClose}
        />
      )}
      {dialog === 'activity' && (
        <ConfirmOperation
          op={updatePersonOp}
          input={{ personId, active: !active }}
          title={`${toggle} ${name}?`}
          description={description}
          confirmLabel={toggle}
          onClose={onClose}
        />
      )}
      {dialog === 'erase' && <EraseDialog person={person} onClose={onClose} />}
    </>
  );
}
