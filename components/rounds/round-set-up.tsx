'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormError } from '@/components/ui/form';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { TimeZoneField } from '@/components/ui/time-zone-field';
import { useEdit } from '@/lib/client/use-edit';
import { deleteRoundOp, editableRound, updateRoundOp, type Round } from '@/lib/domain/api/rounds';
import { instantOf, instantOrNull, wallTimeOf } from '@/lib/domain/schedule';
import { DefaultBalanceField } from './default-balance-field';
import { LeastLengthField } from './least-length-field';
import { ReminderFields } from './reminder-fields';
import { WallTimeField } from './wall-time-field';

const FIXED: Partial<Record<Round['state'], string>> = {
  closed: 'This round has closed, so only its name and its note can change.',
  published: 'This round is published, so only its name and its note can change.',
  cancelled: 'The set-up is fixed once a round is cancelled.',
};

const typedOf = ({ name, description, timeZone, ...round }: Round) => ({
  name,
  description,
  timeZone,
  opensAt: wallTimeOf(round.opensAt, timeZone),
  closesAt: wallTimeOf(round.closesAt, timeZone),
  remindAt: round.remindAt.map((time) => wallTimeOf(time, timeZone)),
  maxVetoes: String(round.maxVetoes),
  minListLength: String(round.minListLength ?? 0),
  gamma: round.settings.gamma,
});

export function RoundSetUp({ round }: { round: Round }) {
  const router = useRouter();
  const [deleting, setDeleting] = useState(false);
  const fixed = FIXED[round.state];
  const isCancelled = round.state === 'cancelled';
  const edit = useEdit(updateRoundOp, {
    row: round,
    storedOf: editableRound,
    typedOf,
    fieldsOf: ({ name, description, timeZone, ...typed }) => ({
      name,
      description,
      ...(!fixed && {
        timeZone,
        opensAt: round.state === 'draft' ? instantOrNull(typed.opensAt, timeZone) : undefined,
        closesAt: instantOrNull(typed.closesAt, timeZone),
        remindAt: typed.remindAt.map((time) => instantOf(time, timeZone)),
        maxVetoes: Number(typed.maxVetoes),
        minListLength: Number(typed.minListLength),
        settings: { gamma: typed.gamma },
      }),
    }),
  });
  const { timeZone, remindAt, gamma } = edit.typed;

  return (
    <Form
      error={edit.error}
      className="max-w-2xl space-y-6"
      onSubmit={() => edit.save({ roundId: round.id })}
    >
      {fixed && <Alert>{fixed}</Alert>}
      <Card title="About the round">
        <fieldset role="none" disabled={isCancelled} className="min-w-0 space-y-4">
          <TextField label="Name" {...edit.text('name')} maxLength={200} required />
          <TextArea label="Note to staff" {...edit.text('description')} maxLength={2000} />
        </fieldset>
      </Card>
      <fieldset role="none" disabled={Boolean(fixed)} className="min-w-0 space-y-6">
        <Card
          title="Schedule"
          description="Leave a time empty to take that step yourself. Staff see times in their own zone."
        >
          <div className="space-y-4">
            <TimeZoneField value={timeZone} onChange={(zone) => edit.set({ timeZone: zone })} />
            <div className="grid gap-4 sm:grid-cols-2">
              {round.state === 'draft' && (
                <WallTimeField label="Opens" timeZone={timeZone} {...edit.text('opensAt')} />
              )}
              <WallTimeField label="Deadline" timeZone={timeZone} {...edit.text('closesAt')} />
            </div>
            <ReminderFields
              times={remindAt}
              timeZone={timeZone}
              onChange={(times) => edit.set({ remindAt: times })}
            />
          </div>
        </Card>
        <Card title="Preferences">
          <div className="space-y-4">
            <TextField
              label="Vetoes each"
              {...edit.text('maxVetoes')}
              type="number"
              min={0}
              max={100}
              hint="How many candidates or pairs a person may rule out."
              required
            />
            <LeastLengthField {...edit.text('minListLength')} />
            <DefaultBalanceField value={gamma} onChange={(chosen) => edit.set({ gamma: chosen })} />
            {round.state === 'open' && gamma !== round.settings.gamma && !edit.isSaved && (
              <Alert tone="warning">
                This changes the meaning of every answer that follows the default. Those people get a mail,
                and can keep the balance they answered with.
              </Alert>
            )}
          </div>
        </Card>
      </fieldset>
      <FormError />
      {edit.isSaved && <Alert tone="success">Saved.</Alert>}
      <div className="flex justify-between gap-2">
        {!isCancelled && (
          <Button type="submit" variant="primary" pending={edit.isPending}>
            Save set-up
          </Button>
        )}
        {round.state === 'draft' && (
          <Button variant="ghost" onClick={() => setDeleting(true)}>
            Delete draft
          </Button>
        )}
      </div>
      {deleting && (
        <ConfirmOperation
          op={deleteRoundOp}
          input={{ roundId: round.id }}
          title={`Delete ${round.name}?`}
          description="Its set-up, rules and any imported answers go with it."
          confirmLabel="Delete"
          danger
          onDone={() => router.push('/admin')}
          onClose={() => setDeleting(false)}
        />
      )}
    </Form>
  );
}
