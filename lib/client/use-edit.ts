'use client';

import { useState } from 'react';
import type { Operation, OutputOf, RequestOf } from '@/lib/domain/api/operation';
import { changesBetween, expectedBy, isSame } from '@/lib/domain/edits';
import { useApiMutation } from './use-api';

interface EditOptions<Op extends Operation, Row, Typed> {
  row: Row;
  /** The row under the names of the operation's inputs, where those differ from its own. */
  storedOf?: (row: Row | OutputOf<Op>) => object;
  /** What the controls hold for a row. */
  typedOf: (row: Row | OutputOf<Op>) => Typed;
  fieldsOf: (typed: Typed) => Partial<RequestOf<Op>>;
  onSuccess?: () => void;
}

interface Draft<Row, Typed> {
  /** The row as it was shown when the typing began. */
  base: Row;
  edits: Partial<Typed>;
  /** The stored values that conflicts have reported since. */
  told: Record<string, unknown>;
}

type TextNames<Typed> = { [Name in keyof Typed]: string extends Typed[Name] ? Name : never }[keyof Typed];

/**
 * A form over a stored row. It follows the row until its user types, and saves only what they changed.
 * After a conflict the typing stays, and a second save replaces what the refusal showed.
 */
export function useEdit<Op extends Operation, Row extends object, Typed extends object>(
  op: Op,
  { row, storedOf = (stored) => stored as object, typedOf, fieldsOf, onSuccess }: EditOptions<Op, Row, Typed>,
) {
  const [draft, setDraft] = useState<Draft<Row | OutputOf<Op>, Typed>>();
  // The reply stands in for the row until the page has been read again.
  const [saved, setSaved] = useState<{ over: Row; reply: OutputOf<Op> }>();
  if (saved && !isSame(saved.over, row)) setSaved(undefined);
  const present = draft ?? { base: saved?.reply ?? row, edits: {}, told: {} };
  const typed: Typed = { ...typedOf(present.base), ...present.edits };
  const write = useApiMutation(op, { onSuccess });

  function set(edits: Partial<Typed>) {
    // A conflict stays on show, since it holds what the user may want to merge.
    if (write.isError && write.error?.code !== 'conflict') write.reset();
    setDraft((last = present) => ({ ...last, edits: { ...last.edits, ...edits } }));
  }

  function save(target: Partial<RequestOf<Op>> = {}) {
    // Both sides pass through the form, so that what it cannot show, such as seconds, is no change.
    const changes = changesBetween(fieldsOf(typedOf(present.base)), fieldsOf(typed));
    const expected = expectedBy(changes, storedOf(present.base), present.told);
    write.mutate({ ...target, ...changes, expected } as RequestOf<Op>, {
      onSuccess(reply) {
        setSaved({ over: row, reply });
        setDraft((last) => {
          const later = Object.entries(last?.edits ?? {}).filter(
            ([name, value]) => value !== typed[name as keyof Typed],
          );
          const edits = Object.fromEntries(later) as Partial<Typed>;
          return later.length > 0 ? { base: reply, edits, told: {} } : undefined;
        });
      },
      onError({ fields }) {
        const told = Object.fromEntries(
          fields.flatMap(({ path, stored }) => (stored === undefined ? [] : [[path, stored]])),
        );
        setDraft((last) => last && { ...last, told: { ...last.told, ...told } });
      },
    });
  }

  return {
    typed,
    set,
    /** The props of a text control. */
    text: (name: TextNames<Typed> & string) => ({
      name,
      value: typed[name] as string,
      onChange: ({ target }: { target: { value: string } }) =>
        set({ [name]: target.value } as Partial<Typed>),
    }),
    save,
    isPending: write.isPending,
    error: write.error,
    isSaved: write.isSuccess && !draft,
  };
}
