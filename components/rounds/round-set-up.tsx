'use client';

import { Plus, X } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormError, type FormValues } from '@/components/ui/form';
import { IconButton } from '@/components/ui/icon-button';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { TimeZoneField } from '@/components/ui/time-zone-field';
import { useApiMutation } from '@/lib/client/use-api';
import { deleteRoundOp, MAX_REMINDERS, updateRoundOp, type Round } from '@/lib/domain/api/rounds';
import { wallTimeOf } from '@/lib/domain/schedule';
import { DefaultBalanceField } from './default-balance-field';
import { LeastLengthField } from './least-length-field';
import { useWallTimes } from './use-wall-times';

export function RoundSetUp({ round }: { round: Round }) {
  const router = useRouter();
  const wall = (instant: string | null) => (instant ? wallTimeOf(instant, round.timeZone) : '');
  const [timeZone, setTimeZone] = useState(round.timeZone);
  const [gamma, setGamma] = useState(round.settings.gamma);
  const [reminders, setReminders] = useState(round.remindAt.map(wall));
  const [deleting, setDeleting] = useState(false);
  const save = useApiMutation(updateRoundOp);
  const { withInstants, error } = useWallTimes(timeZone);
  const isFixed = round.state !== 'draft' && round.state !== 'open';

  const submit = ({ text }: FormValues) =>
    withInstants((instant) =>
      save.mutate({
        roundId: round.id,
        name: text('name'),
        description: text('description'),
        timeZone,
        opensAt: instant(text('opensAt')),
        closesAt: instant(text('closesAt')),
        remindAt: reminders.flatMap((time) => instant(time) ?? []),
        maxVetoes: Number(text('maxVetoes')),
        minListLength: Number(text('minListLength')),
        settings: { gamma },
      }),
    );

  return (
    <Form error={error ?? save.error} className="max-w-2xl space-y-6" onSubmit={submit}>
      {isFixed && (
        <Alert>
          The set-up is fixed once a round {round.state === 'cancelled' ? 'is cancelled' : 'has closed'}.
        </Alert>
      )}
      <fieldset role="none" disabled={isFixed} className="min-w-0 space-y-6">
        <Card title="About the round">
          <div className="space-y-4">
            <TextField label="Name" name="name" defaultValue={round.name} maxLength={200} required />
            <TextArea
              label="Note to staff"
              name="description"
              defaultValue={round.description}
              maxLength={2000}
            />
          </div>
        </Card>
        <Card
          title="Schedule"
          description="Leave a time empty to take that step yourself. Staff see times in their own zone."
        >
          <div className="space-y-4">
            <TimeZoneField value={timeZone} onChange={setTimeZone} />
            <div className="grid gap-4 sm:grid-cols-2">
              {round.state === 'draft' && (
                <TextField
                  label="Opens"
                  name="opensAt"
                  type="datetime-local"
                  defaultValue={wall(round.opensAt)}
                />
              )}
              <TextField
                key={round.closesAt}
                label="Deadline"
                name="closesAt"
                type="datetime-local"
                defaultValue={wall(round.closesAt)}
              />
            </div>
            <ReminderFields times={reminders} onChange={setReminders} />
          </div>
        </Card>
        <Card title="Preferences">
          <div className="space-y-4">
            <TextField
              label="Vetoes each"
              name="maxVetoes"
              type="number"
              min={0}
              max={100}
              defaultValue={round.maxVetoes}
              hint="How many candidates or pairs a person may rule out."
              required
            />
            <LeastLengthField defaultValue={round.minListLength ?? 0} />
            <DefaultBalanceField value={gamma} onChange={setGamma} />
            {round.state === 'open' && gamma !== round.settings.gamma && (
              <Alert tone="warning">
                This changes the meaning of every answer that follows the default. Those people get a mail,
                and can keep the balance they answered with.
              </Alert>
            )}
          </div>
        </Card>
      </fieldset>
      <FormError />
      {save.isSuccess && !error && <Alert tone="success">Saved.</Alert>}
      <div className="flex justify-between gap-2">
        {!isFixed && (
          <Button type="submit" variant="primary" pending={save.isPending}>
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

function ReminderFields({ times, onChange }: { times: string[]; onChange: (times: string[]) => void }) {
  return (
    <>
      {times.map((time, index) => (
        <div key={index} className="flex items-end gap-2">
          <TextField
            label={`Reminder ${index + 1}`}
            name={`remindAt.${index}`}
            type="datetime-local"
            value={time}
            onChange={({ target }) => onChange(times.with(index, target.value))}
            className="flex-1"
          />
          <IconButton
            label={`Remove reminder ${index + 1}`}
            onClick={() => onChange(times.toSpliced(index, 1))}
          >
            <X />
          </IconButton>
        </div>
      ))}
      <Button size="sm" disabled={times.length >= MAX_REMINDERS} onClick={() => onChange([...times, ''])}>
        <Plus /> Schedule a reminder
      </Button>
    </>
  );
}
