'use client';

import { useState } from 'react';
import { FormDialog } from '@/components/ui/form-dialog';
import { useApiMutation } from '@/lib/client/use-api';
import { useEdit } from '@/lib/client/use-edit';
import { reopenRoundOp, updateRoundOp, type Round } from '@/lib/domain/api/rounds';
import { instantOrNull, wallTimeOf } from '@/lib/domain/schedule';
import { WallTimeField } from './wall-time-field';

interface DeadlineDialogProps {
  round: Round;
  onClose: () => void;
}

const deadlineIn = (timeZone: string) => ({
  label: 'Deadline',
  name: 'closesAt',
  hint: `${timeZone} time. Leave it empty to close the round yourself.`,
  timeZone,
});

export function DeadlineDialog({ round, onClose }: DeadlineDialogProps) {
  const edit = useEdit(updateRoundOp, {
    row: round,
    typedOf: ({ closesAt, timeZone }) => ({ timeZone, closesAt: wallTimeOf(closesAt, timeZone) }),
    fieldsOf: ({ closesAt, timeZone }) => ({ closesAt: instantOrNull(closesAt, timeZone) }),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title="Change the deadline"
      submitLabel="Save deadline"
      status={edit}
      onSubmit={() => edit.save({ roundId: round.id })}
      onClose={onClose}
    >
      <WallTimeField {...deadlineIn(edit.typed.timeZone)} {...edit.text('closesAt')} />
    </FormDialog>
  );
}

export function ReopenDialog({ round: { id, timeZone }, onClose }: DeadlineDialogProps) {
  const [time, setTime] = useState('');
  const reopen = useApiMutation(reopenRoundOp, { onSuccess: onClose });
  return (
    <FormDialog
      title="Reopen this round?"
      description="People are told, and can change their answers. The runs so far become outdated and cannot be published."
      submitLabel="Reopen round"
      status={reopen}
      onSubmit={() => reopen.mutate({ roundId: id, closesAt: instantOrNull(time, timeZone) })}
      onClose={onClose}
    >
      <WallTimeField
        {...deadlineIn(timeZone)}
        value={time}
        onChange={({ target }) => setTime(target.value)}
      />
    </FormDialog>
  );
}
