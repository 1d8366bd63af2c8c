'use client';

import { useState } from 'react';
import { Alert } from '@/components/ui/alert';
import { Checkbox } from '@/components/ui/checkbox';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Skeleton } from '@/components/ui/skeleton';
import { useApiQuery, useApiMutation } from '@/lib/client/use-api';
import { listMentionsOp, erasePersonOp, type Mention, type Person } from '@/lib/domain/api/people';
import { ERASED_NAME } from '@/lib/domain/namesakes';

const KINDS: Record<Mention['kind'], string> = {
  profile: 'Profile',
  trait: 'Tag, skill or title',
  name: 'Name',
  description: 'Description',
  message: 'Message to staff',
  note: 'Private note',
  reason: 'Reason for a rule',
  run: 'Name of a run',
  token: 'Name of an API token',
  mail: 'Mail',
};

export function EraseDialog({
  person: { id: personId, name },
  onClose,
}: {
  person: Person;
  onClose: () => void;
}) {
  const { data, error } = useApiQuery(listMentionsOp, { personId }, { gcTime: 0 });
  const erase = useApiMutation(erasePersonOp, { onSuccess: onClose });
  // The mentions whose tick HR has changed.
  const [changed, setChanged] = useState<string[]>([]);
  const toggle = (key: string) =>
    setChanged(changed.includes(key) ? changed.filter((each) => each !== key) : [...changed, key]);

  function list(legend: string, isSure: boolean) {
    const items = data?.items.filter((item) => item.isSure === isSure) ?? [];
    return (
      items.length > 0 && (
        <fieldset className="min-w-0 space-y-2">
          <legend className="font-medium">{legend}</legend>
          {items.map(({ key, kind, owners, moreOwners, excerpt }) => (
            <Checkbox
              key={key}
              checked={isSure !== changed.includes(key)}
              onChange={() => toggle(key)}
              label={
                <span dir="auto" className="wrap-anywhere">
                  {excerpt.map(({ text, isName }, index) => (isName ? <b key={index}>{text}</b> : text))}
                </span>
              }
              hint={`${KINDS[kind]} · ${owners.join(', ')}${moreOwners > 0 ? ` and ${moreOwners} more` : ''}`}
            />
          ))}
        </fieldset>
      )
    );
  }

  return (
    <ConfirmDialog
      open
      danger
      onClose={onClose}
      title={`Erase ${name}?`}
      description={`Their name, address, profile and mail are removed for good. Past rounds keep their figures under “${ERASED_NAME}”. Backups made before now still hold the data.`}
      confirmLabel="Erase for good"
      confirmDisabled={!data}
      pending={erase.isPending}
      error={(erase.error ?? error)?.message}
      onConfirm={() => erase.mutate({ personId, keep: changed, alsoReplace: changed })}
    >
      {!data && !error && <Skeleton rows={2} />}
      {data && (
        <div className="space-y-4 text-sm">
          <p>
            {data.items.length === 0
              ? 'No other text mentions their name.'
              : `In each ticked text, what is in bold becomes “${ERASED_NAME}” and the rest stays.`}
          </p>
          {data.hasNamesake && data.items.length > 0 && (
            <Alert tone="warning">Someone else has the same name. Untick any text that is about them.</Alert>
          )}
          {list('These mention them', true)}
          {list('These may mean them', false)}
        </div>
      )}
    </ConfirmDialog>
  );
}
