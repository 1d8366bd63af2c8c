'use client';

import { useMemo, useState } from 'react';
import { AgentPicker } from '@/components/runs/agent-picker';
import { FormDialog } from '@/components/ui/form-dialog';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiMutation } from '@/lib/client/use-api';
import { listParticipantsOp } from '@/lib/domain/api/participants';
import { addRuleOp, type Rule } from '@/lib/domain/api/rules';
import { capitalise, SIDES } from '@/lib/domain/side-names';

const KINDS = {
  pin: {
    title: 'Add a pin',
    description: 'This person is placed there in every run.',
    pickers: ['people', 'project'],
    incomplete: 'Choose both.',
  },
  forbid: {
    title: 'Add a forbid',
    description: 'Choose two, or all three. They are never put together.',
    pickers: SIDES,
    incomplete: 'Choose at least two.',
  },
} as const;

export function RuleDialog({
  roundId,
  kind,
  onClose,
}: {
  roundId: string;
  kind: 'pin' | 'forbid';
  onClose: () => void;
}) {
  const names = useSideNames();
  const { title, description, pickers, incomplete } = KINDS[kind];
  const { data, error } = useAllPages(listParticipantsOp, { roundId });
  const agents = useMemo(
    () => data?.filter(({ status }) => status !== 'withdrawn').map((row) => ({ ...row, id: row.agentId })),
    [data],
  );
  const [chosen, setChosen] = useState<Record<string, string | null>>({});
  const [wasTried, setTried] = useState(false);
  const add = useApiMutation(addRuleOp, { onSuccess: onClose });
  const agentIds = Object.values(chosen).filter((id) => id !== null);
  const isComplete = agentIds.length >= 2;

  return (
    <FormDialog
      {...{ title, description, onClose }}
      submitLabel="Add rule"
      status={{
        isPending: add.isPending,
        error: wasTried && !isComplete ? new Error(incomplete) : (add.error ?? error),
      }}
      onSubmit={({ text }) =>
        isComplete ? add.mutate({ roundId, kind, agentIds, reason: text('reason') }) : setTried(true)
      }
    >
      {pickers.map((among) => (
        <AgentPicker
          key={among}
          label={among === 'people' ? 'Person' : capitalise(names[among].singular)}
          {...{ agents, among }}
          value={chosen[among] ?? null}
          onChange={(id) => setChosen({ ...chosen, [among]: id })}
        />
      ))}
      <TextField
        label="Reason"
        name="reason"
        hint="For when someone asks why. Staff do not see it."
        maxLength={500}
        required
      />
    </FormDialog>
  );
}
