'use client';

import { useLayoutEffect, useRef, type FocusEvent, type KeyboardEvent } from 'react';

const buttonsIn = (element: Element | null | undefined) => [...(element?.querySelectorAll('button') ?? [])];

/** Makes a list one tab stop. Up, Down, Home and End move between its rows, Left and Right within one. */
export function useRovingFocus<List extends HTMLElement>() {
  const ref = useRef<List>(null);
  const stop = useRef<Element | null>(null);

  function markStop() {
    const buttons = buttonsIn(ref.current);
    const current = buttons.find((button) => button === stop.current) ?? buttons[0];
    for (const button of buttons) button.tabIndex = button === current ? 0 : -1;
  }
  useLayoutEffect(markStop);

  function onFocus({ target }: FocusEvent) {
    stop.current = target;
    markStop();
  }

  function onKeyDown(event: KeyboardEvent<List>) {
    if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const list = event.currentTarget;
    const row = (event.target as Element).closest('li');
    const inRow = buttonsIn(row);
    const column = inRow.findIndex((button) => button === event.target);
    const targets: Partial<Record<string, HTMLElement>> = {
      ArrowUp: buttonsIn(row?.previousElementSibling)[0],
      ArrowDown: buttonsIn(row?.nextElementSibling)[0],
      Home: buttonsIn(list.firstElementChild)[0],
      End: buttonsIn(list.lastElementChild)[0],
      ArrowLeft: inRow[column - 1],
      ArrowRight: inRow[column + 1],
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    targets[event.key]?.focus();
  }

  return { ref, onFocus, onKeyDown };
}
