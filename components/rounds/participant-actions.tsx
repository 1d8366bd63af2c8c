'use client';

import { useState } from 'react';
import { BulkReport } from '@/components/roster/bulk-report';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import type { BulkAction, BulkDialogProps } from '@/components/ui/bulk-bar';
import { FormDialog } from '@/components/ui/form-dialog';
import { Menu } from '@/components/ui/menu';
import { TextField } from '@/components/ui/text-field';
import { useApiMutation } from '@/lib/client/use-api';
import {
  changeParticipantsOp,
  remindChosenOp,
  countFormerAnswerOp,
  type Participant,
} from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { countOf, PEOPLE } from '@/lib/domain/side-names';

export const isEditable = ({ state }: Round) => state === 'draft' || state === 'open';

const removalIn = ({ state }: Round) => (state === 'draft' ? 'Remove' : 'Withdraw');

export function ParticipantActions({ round, participant }: { round: Round; participant: Participant }) {
  const [dialog, setDialog] = useState<'seats' | 'former' | 'remove'>();
  const onClose = () => setDialog(undefined);
  const change = useApiMutation(changeParticipantsOp, { onSuccess: onClose });
  const { agentId, side, name, seats, status, formerAnswer } = participant;
  const roundId = round.id;
  const removal = removalIn(round);
  const isIn = isEditable(round) && status !== 'withdrawn';

  const items = [
    { label: 'View preferences', href: `/admin/rounds/${roundId}/participants/${agentId}` },
    ...(side === 'project' && status !== 'withdrawn' && (isEditable(round) || round.state === 'closed')
      ? [{ label: 'Change seats', onSelect: () => setDialog('seats') }]
      : []),
    ...(isIn && formerAnswer
      ? [
          {
            label: formerAnswer.counts ? 'Set the former answer aside' : 'Let the former answer count',
            onSelect: () => setDialog('former'),
          },
        ]
      : []),
    ...(isIn ? [{ label: removal, danger: true, onSelect: () => setDialog('remove') }] : []),
  ];
  return (
    <>
      <Menu label={`Actions for ${name}`} size="sm" items={items} />
      {dialog === 'seats' && (
        <FormDialog
          title={`Seats on ${name}`}
          description={
            round.state === 'closed' && 'The same answers are sealed again, and earlier runs become outdated.'
          }
          submitLabel="Save"
          status={change}
          onSubmit={({ text }) => {
            const typed = Number(text('add.0.seats')) || undefined;
            if (typed === seats) onClose();
            else change.mutate({ roundId, add: [{ agentId, side, seats: typed }] });
          }}
          onClose={onClose}
        >
          <TextField
            label="Seats in this round"
            name="add.0.seats"
            type="number"
            min={1}
            defaultValue={seats}
            hint="Leave it empty to follow the number on the roster."
          />
        </FormDialog>
      )}
      {dialog === 'former' && formerAnswer && (
        <ConfirmOperation
          op={countFormerAnswerOp}
          input={{ roundId, agentId, counts: !formerAnswer.counts }}
          title={
            formerAnswer.counts
              ? `Set aside the former answer for ${name}?`
              : `Let the former answer count for ${name}?`
          }
          description={
            formerAnswer.counts
              ? 'Until its new owner answers, it has no preferences.'
              : `${formerAnswer.ownerName ? `${formerAnswer.ownerName}’s` : 'The imported'} answer counts until the new owner gives theirs. The new owner sees neither it nor the score that comes from it.`
          }
          confirmLabel={formerAnswer.counts ? 'Set it aside' : 'Let it count'}
          onClose={onClose}
        />
      )}
      {dialog === 'remove' && (
        <ConfirmOperation
          op={changeParticipantsOp}
          input={{ roundId, remove: [agentId] }}
          title={`${removal} ${name}?`}
          description="Everyone’s lists stay valid without this name. You can add it again until the round closes."
          confirmLabel={removal}
          onClose={onClose}
        />
      )}
    </>
  );
}

export function bulkChangesIn(round: Round): BulkAction[] {
  const remind: BulkAction = {
    label: 'Remind',
    dialog: (props) => <RemindDialog {...props} round={round} />,
  };
  const remove: BulkAction = {
    label: removalIn(round),
    danger: true,
    dialog: (props) => <RemoveDialog {...props} round={round} />,
  };
  return round.state === 'open' ? [remind, remove] : round.state === 'draft' ? [remove] : [];
}

function RemindDialog({ round, ids, onClose, onDone }: BulkDialogProps & { round: Round }) {
  return (
    <ConfirmOperation
      op={remindChosenOp}
      input={{ roundId: round.id, agentIds: ids }}
      title={`Remind the ${ids.length.toLocaleString('en')} chosen?`}
      description={`Those who have not answered${round.minListLength ? ', or whose lists are short,' : ''} get one mail each, with the deadline. The others are skipped.`}
      confirmLabel="Send now"
      onDone={({ reminded, mailed, ...outcome }) =>
        onDone(
          <BulkReport
            title={`${mailed ? 'Queued' : 'Wrote'} a reminder to ${countOf(reminded, PEOPLE)}.`}
            note={
              !mailed &&
              reminded > 0 &&
              'No mail server is set, so nothing was sent. You can read it under Mail.'
            }
            outcome={outcome}
          />,
        )
      }
      onClose={onClose}
    />
  );
}

function RemoveDialog({ round, ids, onClose, onDone }: BulkDialogProps & { round: Round }) {
  return (
    <ConfirmOperation
      op={changeParticipantsOp}
      input={{ roundId: round.id, remove: ids }}
      title={`${removalIn(round)} the ${ids.length.toLocaleString('en')} chosen?`}
      description="Everyone’s lists stay valid without these names. You can add them again until the round closes."
      confirmLabel={removalIn(round)}
      danger
      onDone={({ removed }) =>
        onDone(
          <BulkReport
            title={`Took ${removed.toLocaleString('en')} out of the round.`}
            note={
              removed < ids.length &&
              `Skipped ${(ids.length - removed).toLocaleString('en')}, already out of it.`
            }
            outcome={{ changed: removed, skipped: [] }}
          />,
        )
      }
      onClose={onClose}
    />
  );
}
