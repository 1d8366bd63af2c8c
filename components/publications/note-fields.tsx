import { PersonPicker } from '@/components/people/person-picker';
import { TextArea } from '@/components/ui/text-area';
import { MAX_MESSAGE_LENGTH, type Note } from '@/lib/domain/api/publications';

/** What HR adds to every result page. */
export function NoteFields({ note, onChange }: { note: Note; onChange: (note: Note) => void }) {
  return (
    <>
      <TextArea
        label="Message to staff"
        hint="Optional. Everyone reads it beside their result, so name nobody in it."
        dir="auto"
        rows={3}
        maxLength={MAX_MESSAGE_LENGTH}
        value={note.message}
        onChange={({ target }) => onChange({ ...note, message: target.value })}
      />
      <PersonPicker
        label="Whom to talk to"
        hint="Staff see their name, title and address."
        value={note.contactId}
        onChange={(contactId) => onChange({ ...note, contactId })}
      />
    </>
  );
}
