'use client';

import { useEffect } from 'react';
import { HISTORY_STEP } from '@/lib/client/history-steps';

const mayLeave = () => confirm('Leave without saving your moves?');
const address = () => location.pathname + location.search;

/** Older browsers do not tell. */
const placeInHistory = () =>
  (window as { navigation?: { currentEntry: { index: number } | null } }).navigation?.currentEntry?.index;

/** Asks before the tab is closed, a link is followed, or Back or Forward leaves, while there is unsaved work. */
export function useLeaveWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const here = { address: address(), state: history.state as unknown, place: placeInHistory() };

    function askOnLink(event: MouseEvent) {
      const isLeaving = event.target instanceof Element && event.target.closest('a[href^="/"]');
      if (isLeaving && !mayLeave()) event.preventDefault();
    }
    // A step through history cannot be prevented, so it is kept from the router and then undone.
    function askOnStep(event: Event) {
      if (address() === here.address || mayLeave()) return;
      event.preventDefault();
      const place = placeInHistory();
      if (here.place === undefined || place === undefined) history.pushState(here.state, '', here.address);
      else history.go(here.place - place);
    }
    addEventListener('beforeunload', (event) => event.preventDefault(), options);
    addEventListener('click', askOnLink, options);
    addEventListener(HISTORY_STEP, askOnStep, options);
    return () => listening.abort();
  }, [isUnsaved]);
}
