'use client';

import { useEffect } from 'react';

/** Asks before the tab is closed or a link is followed, while there is unsaved work. */
export function useLeaveWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const askOnLink = (event: MouseEvent) => {
      const isLeaving = event.target instanceof Element && event.target.closest('a[href^="/"]');
      if (isLeaving && !confirm('Leave without saving your moves?')) event.preventDefault();
    };
    addEventListener('beforeunload', (event) => event.preventDefault(), options);
    addEventListener('click', askOnLink, options);
    return () => listening.abort();
  }, [isUnsaved]);
}
