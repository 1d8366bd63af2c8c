'use client';

import { useEffect, useState } from 'react';

export const TYPING_PAUSE_MS = 200;

/** A list's search text, filters and page. `request` follows the text once typing pauses. */
export function useListState<Filters extends object = object>(
  initialFilters = {} as Filters,
  initialSearch = '',
) {
  const [text, setText] = useState(initialSearch);
  const [request, setRequest] = useState({ ...initialFilters, search: initialSearch, page: 1 });

  useEffect(() => {
    const search = text.trim();
    const follow = () => setRequest((old) => (old.search === search ? old : { ...old, search, page: 1 }));
    const timer = setTimeout(follow, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  return {
    text,
    setText,
    request,
    setPage: (page: number) => setRequest((old) => ({ ...old, page })),
    setFilters: (filters: Partial<Filters>) => setRequest((old) => ({ ...old, ...filters, page: 1 })),
  };
}
