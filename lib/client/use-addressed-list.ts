'use client';

import { useSearchParams } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import type { z } from 'zod';
import type { Operation, RequestOf } from '@/lib/domain/api/operation';
import { callApi } from './call-api';
import { useApiQuery } from './use-api';
import { TYPING_PAUSE_MS } from './use-list-state';

type ListOperation = Operation<
  z.ZodObject<Record<string, z.ZodType>>,
  z.ZodType<{ items: unknown[]; total: number; page: number; pageSize: number; ids?: string[] }>
>;
type Values = Record<string, string | undefined>;

const presentAddress = () => new URLSearchParams(location.search);

/**
 * A list whose search, filters, sort and page are in the address, under the names of the operation's inputs,
 * so that they survive a reload and Back. A value that the operation would refuse counts as not given.
 */
export function useAddressedList<Op extends ListOperation>(
  op: Op,
  filters: (keyof RequestOf<Op> & string)[],
  fixedInput: Partial<RequestOf<Op>> = {},
) {
  const names = ['search', 'sort', 'page', ...filters];
  const usual = (name: string) => op.input.shape[name].parse(undefined) as string | number | undefined;
  function read(address: Pick<URLSearchParams, 'get'>, name: string) {
    const given = op.input.shape[name].safeParse(address.get(name) || undefined).data;
    return ((given ?? usual(name)) as string | number | boolean | undefined)?.toString();
  }
  const address = useSearchParams();
  const values: Values = Object.fromEntries(names.map((name) => [name, read(address, name)]));
  const request = { ...values, ...fixedInput } as RequestOf<Op>;
  const query = useApiQuery(op, request);

  /** Any change but of the page goes back to the first. */
  function change(changes: Values, how: 'pushState' | 'replaceState' = 'pushState') {
    const next = presentAddress();
    for (const [name, value] of Object.entries({ page: undefined, ...changes }) as [string, string?][]) {
      if (value && value !== usual(name)?.toString()) next.set(name, value);
      else next.delete(name);
    }
    history[how](null, '', next.size > 0 ? `?${next}` : location.pathname);
  }

  const [text, setText] = useState(values.search ?? '');
  const typing = useRef<ReturnType<typeof setTimeout>>(undefined);
  const tidy = (typed: string) => typed.replace(/\s+/g, ' ').trim();
  function search(typed: string) {
    clearTimeout(typing.current);
    typing.current = undefined;
    const before = read(presentAddress(), 'search') ?? '';
    // One search is one step of Back, however many pauses it was typed with.
    if (tidy(typed) !== before) change({ search: tidy(typed) }, before ? 'replaceState' : 'pushState');
  }
  useEffect(() => () => clearTimeout(typing.current), []);

  // Back, or a link, has changed the search under the field.
  useEffect(() => {
    const present = presentAddress().get('search') ?? '';
    if (typing.current || present !== (values.search ?? '')) return;
    setText((typed) => (tidy(typed) === present ? typed : present));
  }, [values.search]);

  // The page may be gone: the address was old, or a change has shortened the list.
  const { data, isPlaceholderData } = query;
  const lastPage = data && !isPlaceholderData && Math.max(1, Math.ceil(data.total / data.pageSize));
  useEffect(() => {
    if (lastPage && Number(values.page) > lastPage) change({ page: String(lastPage) }, 'replaceState');
  });

  return {
    query,
    values,
    change,
    text,
    setText(typed: string) {
      setText(typed);
      clearTimeout(typing.current);
      typing.current = setTimeout(() => search(typed), TYPING_PAUSE_MS);
    },
    /** On leaving the field, so that a late change of address cannot undo a press on a link. */
    settleText: () => typing.current && search(text),
    readAllIds: async () => (await callApi(op, { ...request, withIds: true, pageSize: 1 })).ids ?? [],
  };
}
