'use client';

import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { FormDialog } from '@/components/ui/form-dialog';
import { ListRow } from '@/components/ui/list-row';
import { Menu } from '@/components/ui/menu';
import { TextField } from '@/components/ui/text-field';
import type { Tone } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation } from '@/lib/client/use-api';
import {
  changeParticipantsOp,
  type Participant,
  type ParticipantStatus,
} from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { capitalise, countOf, SEATS } from '@/lib/domain/side-names';

export const STATUS_LOOKS: Record<ParticipantStatus, { label: string; tone: Tone }> = {
  silent: { label: 'No answer', tone: 'warning' },
  saved: { label: 'Answered', tone: 'accent' },
  confirmed: { label: 'Confirmed', tone: 'success' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
};

export function ParticipantRow({
  round,
  participant,
  editable,
}: {
  round: Round;
  participant: Participant;
  editable: boolean;
}) {
  const names = useSideNames();
  const [dialog, setDialog] = useState<'seats' | 'remove'>();
  const onClose = () => setDialog(undefined);
  const change = useApiMutation(changeParticipantsOp, { onSuccess: onClose });
  const { agentId, side, name, personName, seats, status } = participant;
  const roundId = round.id;
  const removal = round.state === 'draft' ? 'Remove' : 'Withdraw';
  const isIn = editable && status !== 'withdrawn';

  const items = [
    { label: 'View preferences', href: `/admin/rounds/${roundId}/participants/${agentId}` },
    ...(side === 'project' && status !== 'withdrawn' && round.state !== 'published'
      ? [{ label: 'Change seats', onSelect: () => setDialog('seats') }]
      : []),
    ...(isIn ? [{ label: removal, danger: true, onSelect: () => setDialog('remove') }] : []),
  ];
  const facts = side === 'project' ? [countOf(seats, SEATS), personName ?? 'no owner'] : [];
  return (
    <ListRow
      lead={<Avatar name={name} tone={SIDE_TONES[side]} />}
      title={name}
      detail={[capitalise(names[side].singular), ...facts].join(' · ')}
      badges={
        (round.state !== 'draft' || status !== 'silent') && (
          <Badge tone={STATUS_LOOKS[status].tone}>{STATUS_LOOKS[status].label}</Badge>
        )
      }
      action={
        <>
          <Menu label={`Actions for ${name}`} size="sm" items={items} />
          {dialog === 'seats' && (
            <FormDialog
              title={`Seats on ${name}`}
              description={
                round.state === 'closed' &&
                'The same answers are sealed again, and earlier runs become outdated.'
              }
              submitLabel="Save"
              status={change}
              onSubmit={({ text }) =>
                change.mutate({
                  roundId,
                  add: [{ agentId, side, seats: Number(text('add.0.seats')) || undefined }],
                })
              }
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
      }
    />
  );
}
