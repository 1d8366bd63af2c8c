'use client';

import { useState } from 'react';
import type { BulkDialogProps } from '@/components/ui/bulk-bar';
import { ButtonLink } from '@/components/ui/button-link';
import { Dialog } from '@/components/ui/dialog';
import { ErrorAlert } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { SelectField } from '@/components/ui/select-field';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiMutation } from '@/lib/client/use-api';
import { addChosenOp } from '@/lib/domain/api/participants';
import { listRoundsOp } from '@/lib/domain/api/rounds';
import { capitalise, countOf, PEOPLE } from '@/lib/domain/side-names';
import { BulkReport } from './bulk-report';

export function AddToRoundDialog({
  of,
  ids,
  onClose,
  onDone,
}: BulkDialogProps & { of: 'people' | 'projects' }) {
  const names = useSideNames();
  const noun = of === 'people' ? PEOPLE : names.project;
  const { data, error } = useAllPages(listRoundsOp, {});
  const rounds = data?.filter(({ state }) => state === 'draft' || state === 'open');
  const [roundId, setRoundId] = useState<string>();
  const round = rounds?.find(({ id }) => id === roundId) ?? rounds?.[0];
  const add = useApiMutation(addChosenOp, {
    onSuccess: (outcome) =>
      onDone(
        <BulkReport title={`Added ${countOf(outcome.changed, noun)} to ${round?.name}.`} outcome={outcome} />,
      ),
  });
  const title = `Add ${countOf(ids.length, noun)} to a round`;

  if (!rounds || !round) {
    return (
      <Dialog
        open
        title={title}
        onClose={onClose}
        footer={rounds && <ButtonLink href="/admin">See the rounds</ButtonLink>}
      >
        <ErrorAlert error={error} />
        {rounds
          ? 'No round is open or in draft. Draft one, reopen a closed one, or amend a published one.'
          : !error && <Skeleton rows={2} />}
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={title}
      submitLabel="Add"
      status={add}
      onSubmit={({ text }) =>
        add.mutate({
          roundId: round.id,
          agentIds: ids,
          withBothRoles: text('withBothRoles') === 'engineer' ? 'engineer' : 'manager',
        })
      }
      onClose={onClose}
    >
      <SelectField
        label="Round"
        value={round.id}
        onChange={({ target }) => setRoundId(target.value)}
        options={rounds.map(({ id, name, state }) => ({ value: id, label: `${name} (${state})` }))}
        hint={round.state === 'open' && 'It is open, so whoever now has to answer gets a mail.'}
      />
      {of === 'people' && (
        <SelectField
          label="Anyone with both roles joins the"
          name="withBothRoles"
          options={(['manager', 'engineer'] as const).map((value) => ({
            value,
            label: capitalise(names[value].plural),
          }))}
        />
      )}
    </FormDialog>
  );
}
