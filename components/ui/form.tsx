'use client';

import clsx from 'clsx';
import { useContext, useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Alert } from './alert';
import { RefusalContext, type Refusal } from './form-refusal';

export interface FormValues {
  text: (name: string) => string;
  /** Null when left blank. */
  optional: (name: string) => string | null;
  all: (name: string) => string[];
}

function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const all = (name: string) => data.getAll(name).filter((value) => typeof value === 'string');
  const text = (name: string) => all(name)[0] ?? '';
  return {
    text,
    optional: (name) => text(name).trim() || null,
    all,
  };
}

const neverChanges = () => () => undefined;

interface FormProps {
  onSubmit: (values: FormValues) => void;
  /** Shown under each control that it names, or else by `FormError`. */
  error?: Refusal | null;
  className?: string;
  children: ReactNode;
}

/** Waits for its script before it takes input, so that an early Enter cannot put a password in the address. */
export function Form({ error, ...props }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [isOnFields, setOnFields] = useState(false);
  const fields = error?.fields;
  useLayoutEffect(() => {
    const marked = fields?.length
      ? [...form.current!.querySelectorAll<HTMLElement>('[aria-invalid=true], [data-invalid]')]
      : [];
    for (const control of marked) control.closest('details')?.setAttribute('open', '');
    marked[0]?.focus();
    setOnFields(marked.length > 0);
  }, [fields]);
  const isLive = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  return (
    <form
      ref={form}
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit(valuesOf(event.currentTarget));
      }}
    >
      <fieldset role="none" disabled={!isLive} className={clsx('min-w-0', props.className ?? 'space-y-4')}>
        <RefusalContext value={{ error, isOnFields }}>{props.children}</RefusalContext>
      </fieldset>
    </form>
  );
}

/** Where a form says what no control of its own can. */
export function FormError() {
  const { error, isOnFields } = useContext(RefusalContext);
  return <ErrorAlert error={isOnFields ? null : error} />;
}

export function ErrorAlert({ error }: { error: { message: string } | null | undefined }) {
  return error ? <Alert tone="danger">{error.message}</Alert> : null;
}
