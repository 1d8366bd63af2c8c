'use client';

import { useMemo, useState } from 'react';
import { FormDialog } from '@/components/ui/form-dialog';
import { SelectField } from '@/components/ui/select-field';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { listParticipantsOp } from '@/lib/domain/api/participants';
import { addRuleOp, previewRuleOp } from '@/lib/domain/api/rules';
import { Covers } from './covers';
import { newDraft, RuleFields, termsOf } from './rule-fields';
import { ruleKinds, type OfferedKind } from './rule-kinds';

const INCOMPLETE = new Error('The rule is not complete yet. Fill in the fields above.');

export function RuleDialog({ roundId, onClose }: { roundId: string; onClose: () => void }) {
  const kinds = ruleKinds(useSideNames());
  const { data, error } = useAllPages(listParticipantsOp, { roundId });
  const agents = useMemo(
    () => data?.filter(({ status }) => status !== 'withdrawn').map((row) => ({ ...row, id: row.agentId })),
    [data],
  );
  const [draft, setDraft] = useState(newDraft('need'));
  const [wasTried, setTried] = useState(false);
  const terms = termsOf(draft);
  const isBackwards = draft.kind === 'size' && (draft.min ?? 0) > (draft.max ?? Infinity);
  const isShown = terms !== undefined && !isBackwards;
  const preview = useApiQuery(
    previewRuleOp,
    { roundId, kind: draft.kind, ...terms },
    { enabled: isShown },
  ).data;
  const add = useApiMutation(addRuleOp, { onSuccess: onClose });

  return (
    <FormDialog
      title="Add a rule"
      submitLabel="Add rule"
      status={{ isPending: add.isPending, error: wasTried && !terms ? INCOMPLETE : (add.error ?? error) }}
      onSubmit={({ optional }) =>
        terms ? add.mutate({ roundId, ...terms, reason: optional('reason') ?? undefined }) : setTried(true)
      }
      onClose={onClose}
    >
      <SelectField
        label="What is it about?"
        hint={kinds[draft.kind].hint}
        options={Object.entries(kinds).map(([value, { label }]) => ({ value, label }))}
        value={draft.kind}
        onChange={({ target }) => {
          setDraft(newDraft(target.value as OfferedKind));
          setTried(false);
          add.reset();
        }}
      />
      <RuleFields {...{ roundId, agents, draft }} onChange={setDraft} />
      <div
        role="status"
        aria-label="The rule"
        className="rounded-lg bg-subtle px-3.5 py-3 text-sm wrap-anywhere text-muted"
      >
        {isShown && preview ? (
          <>
            <p className="font-medium text-ink">{preview.sentence}</p>
            {draft.kind !== 'need' && <Covers covers={preview.covers} />}
            {preview.replaces && <p>In this round it replaces: {preview.replaces}</p>}
          </>
        ) : (
          'The rule shows here as a sentence.'
        )}
      </div>
      <TextField
        label="Reason (optional)"
        name="reason"
        hint="For when someone asks why. Staff do not see it."
        maxLength={500}
      />
    </FormDialog>
  );
}
