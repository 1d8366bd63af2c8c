'use client';

import { useId, useState } from 'react';
import { AddToRoundDialog } from '@/components/roster/add-to-round-dialog';
import { BulkReport } from '@/components/roster/bulk-report';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import type { BulkAction, BulkDialogProps } from '@/components/ui/bulk-bar';
import { FormDialog } from '@/components/ui/form-dialog';
import { TextField } from '@/components/ui/text-field';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { listTagsOp, setPeopleActiveOp, tagPeopleOp } from '@/lib/domain/api/people';
import { countOf, PEOPLE } from '@/lib/domain/side-names';
import { LONGEST_TRAIT } from '@/lib/sheets/needs';
import { activityChange } from './person-actions';

export const BULK_CHANGES: BulkAction[] = [
  { label: 'Add a tag', dialog: (props) => <TagDialog {...props} remove={false} /> },
  { label: 'Remove a tag', dialog: (props) => <TagDialog {...props} remove /> },
  { label: 'Add to a round', dialog: (props) => <AddToRoundDialog {...props} of="people" /> },
  { label: 'Reactivate', dialog: (props) => <ActivityDialog {...props} active /> },
  { label: 'Deactivate', danger: true, dialog: (props) => <ActivityDialog {...props} active={false} /> },
];

function TagDialog({ ids, remove, onClose, onDone }: BulkDialogProps & { remove: boolean }) {
  const [tag, setTag] = useState('');
  const inUse = useApiQuery(listTagsOp, {}).data?.tags;
  const listId = useId();
  const change = useApiMutation(tagPeopleOp, {
    onSuccess(outcome) {
      const [quoted, people] = [`“${tag.trim()}”`, countOf(outcome.changed, PEOPLE)];
      onDone(
        <BulkReport
          title={remove ? `Removed ${quoted} from ${people}.` : `Added ${quoted} to ${people}.`}
          alreadySo={remove ? 'Did not have it' : 'Already had it'}
          outcome={outcome}
        />,
      );
    },
  });
  return (
    <FormDialog
      title={`${remove ? 'Remove a tag from' : 'Add a tag to'} ${countOf(ids.length, PEOPLE)}`}
      submitLabel={remove ? 'Remove tag' : 'Add tag'}
      status={change}
      onSubmit={() => change.mutate({ personIds: ids, tag, remove })}
      onClose={onClose}
    >
      <TextField
        label="Tag"
        name="tag"
        value={tag}
        onChange={({ target }) => setTag(target.value)}
        list={listId}
        maxLength={LONGEST_TRAIT}
        autoComplete="off"
        hint="A need can count it, and only HR sees it."
        autoFocus
        required
      />
      <datalist id={listId}>
        {inUse?.map((one) => (
          <option key={one} value={one} />
        ))}
      </datalist>
    </FormDialog>
  );
}

function ActivityDialog({ ids, active, onClose, onDone }: BulkDialogProps & { active: boolean }) {
  const { verb, description } = activityChange(active);
  return (
    <ConfirmOperation
      op={setPeopleActiveOp}
      input={{ personIds: ids, active }}
      title={`${verb} ${countOf(ids.length, PEOPLE)}?`}
      description={description}
      confirmLabel={verb}
      danger={!active}
      onDone={(outcome) =>
        onDone(
          <BulkReport
            title={`${verb}d ${countOf(outcome.changed, PEOPLE)}.`}
            alreadySo={active ? 'Already active' : 'Already deactivated'}
            outcome={outcome}
          />,
        )
      }
      onClose={onClose}
    />
  );
}
