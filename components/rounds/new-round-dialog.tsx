'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import type { FormValues } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { SelectField } from '@/components/ui/select-field';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { createRoundOp, listRoundsOp } from '@/lib/domain/api/rounds';
import { listRulesOp } from '@/lib/domain/api/rules';
import { countOf } from '@/lib/domain/side-names';
import { LeastLengthField } from './least-length-field';

/** Cutting a list to this seldom pays (docs/figures.md#misreporting). The API's own default stays as released. */
const SUGGESTED_MIN_LIST_LENGTH = 5;

export function NewRoundDialog({ onClose }: { onClose: () => void }) {
  const router = useRouter();
  const names = useSideNames();
  const [start, setStart] = useState('everyone');
  const inUse = useApiQuery(listRoundsOp, { page: 1, archived: false }).data;
  const archived = useApiQuery(
    listRoundsOp,
    { page: 1, archived: true },
    { enabled: Boolean(inUse?.inArchive) },
  ).data;
  const earlier = [inUse, archived].flatMap((list) => list?.items ?? []);
  const model = earlier.find(({ id }) => id === start);
  const create = useApiMutation(createRoundOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(`/admin/rounds/${id}`),
  });

  function submit({ text, all }: FormValues) {
    create.mutate({
      name: text('name'),
      everyone: start === 'everyone',
      copyOf: model?.id,
      copyRules: all('copyRules').length > 0,
      minListLength: model ? undefined : Number(text('minListLength')),
    });
  }

  return (
    <FormDialog
      title="New round"
      description="It starts as a draft, which only admins see."
      submitLabel="Create draft"
      status={create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label="Name" name="name" placeholder="Spring staffing" maxLength={200} required />
      <SelectField
        label="Start with"
        value={start}
        onChange={({ target }) => setStart(target.value)}
        hint="You can add and remove anyone afterwards."
        options={[
          { value: 'everyone', label: `Everyone, and all ${names.project.plural}` },
          { value: 'nobody', label: 'Nobody: I will pick' },
          ...earlier.map(({ id, name }) => ({ value: id, label: `The set-up of ${name}` })),
        ]}
      />
      {model ? (
        <CopyRules roundId={model.id} />
      ) : (
        <LeastLengthField defaultValue={SUGGESTED_MIN_LIST_LENGTH} />
      )}
    </FormDialog>
  );
}

function CopyRules({ roundId }: { roundId: string }) {
  const { data } = useApiQuery(listRulesOp, { roundId, pageSize: 3 });
  if (!data?.total) return null;
  const more = data.total > data.items.length ? ` And ${data.total - data.items.length} more.` : '';
  return (
    <Checkbox
      name="copyRules"
      label={`Copy its ${countOf(data.total, { singular: 'rule', plural: 'rules' })} too`}
      hint={data.items.map(({ sentence }) => sentence).join(' ') + more}
    />
  );
}
