'use client';

import clsx from 'clsx';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Alert } from './alert';

export interface FormValues {
  text(name: string): string;
  /** Null when left blank. */
  optional(name: string): string | null;
  all(name: string): string[];
  /** A field of comma-separated words. */
  words(name: string): string[];
}

function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const text = (name: string) => String(data.get(name) ?? '');
  return {
    text,
    optional: (name) => text(name).trim() || null,
    all: (name) => data.getAll(name).map(String),
    words: (name) =>
      text(name)
        .split(',')
        .map((word) => word.trim())
        .filter(Boolean),
  };
}

const neverChanges = () => () => undefined;

/** Waits for its script before it takes input, so that an early Enter cannot put a password in the address. */
export function Form(props: { onSubmit(values: FormValues): void; className?: string; children: ReactNode }) {
  const isLive = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit(valuesOf(event.currentTarget));
      }}
    >
      <fieldset role="none" disabled={!isLive} className={clsx('min-w-0', props.className ?? 'space-y-4')}>
        {props.children}
      </fieldset>
    </form>
  );
}

export function ErrorAlert({ error }: { error: { message: string } | null | undefined }) {
  return error ? <Alert tone="danger">{error.message}</Alert> : null;
}
