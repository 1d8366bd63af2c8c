'use client';

import { LockKeyhole } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useState } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Form, FormError } from '@/components/ui/form';
import { TextArea } from '@/components/ui/text-area';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { listPrivateNotesOp, MAX_PRIVATE_NOTE, setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import type { ResultView } from '@/lib/domain/api/results';
import { getRoundOp } from '@/lib/domain/api/rounds';
import { getRunOp } from '@/lib/domain/api/runs';
import { labelOf } from '@/lib/domain/namesakes';
import { countOf } from '@/lib/domain/side-names';

/** Whose results carry a note. Nothing shows when none does. */
export function PrivateNotes(input: { roundId: string; runId?: string }) {
  const items = useApiQuery(listPrivateNotesOp, input).data?.items ?? [];
  if (items.length === 0) return null;
  const names = items.map((item) =>
    item.owner ? `${labelOf(item)} (read by ${item.owner})` : labelOf(item),
  );
  return (
    <Alert title={countOf(items.length, { singular: 'private note', plural: 'private notes' })}>
      For {new Intl.ListFormat('en-GB').format(names)}. A note stays when teams change, so check under Preview
      that it still fits.
    </Alert>
  );
}

export function PrivateNoteEditor({ runId, view }: { runId: string; view: ResultView }) {
  const { roundId } = useParams<{ roundId: string }>();
  const state = useApiQuery(getRoundOp, { roundId }).data?.state;
  const isOut = useApiQuery(getRunOp, { runId }).data?.published;
  const { agent, privateNote } = view;
  const [isEditing, setEditing] = useState(false);
  const save = useApiMutation(setPrivateNoteOp, { onSuccess: () => setEditing(false) });
  // Until a first publication, a note goes with whichever run is chosen.
  const store = (note: string) =>
    save.mutate({ roundId, agentId: agent.id, note, runId: state === 'closed' ? undefined : runId });
  const when = isOut
    ? 'as soon as you save it'
    : state === 'closed'
      ? 'once the round is published'
      : 'once this run is published';
  if (!isEditing) {
    return (
      <Button size="sm" onClick={() => setEditing(true)}>
        <LockKeyhole /> {privateNote ? 'Change the private note' : 'Add a private note'}
      </Button>
    );
  }
  return (
    <Form error={save.error} className="space-y-3" onSubmit={({ text }) => store(text('note'))}>
      <TextArea
        autoFocus
        label="Private note"
        name="note"
        rows={3}
        defaultValue={privateNote}
        maxLength={MAX_PRIVATE_NOTE}
        hint={`Only ${agent.side === 'project' ? 'the owner of ' : ''}${agent.name} sees it, on their result page, ${when}. No mail is sent about it.`}
      />
      <FormError />
      <div className="flex flex-wrap gap-2">
        <Button size="sm" type="submit" variant="primary" pending={save.isPending}>
          Save note
        </Button>
        <Button size="sm" onClick={() => setEditing(false)}>
          Cancel
        </Button>
        {privateNote && (
          <Button size="sm" variant="ghost" onClick={() => store('')}>
            Remove note
          </Button>
        )}
      </div>
    </Form>
  );
}
