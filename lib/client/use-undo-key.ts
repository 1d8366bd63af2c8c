'use client';

import { useEffect, useEffectEvent } from 'react';

/** A field keeps the key for its own text, unless it is empty or wholly selected, as it is after Enter adds a match. */
const isTyping = (target: EventTarget | null) =>
  target instanceof HTMLInputElement &&
  target.selectionStart !== null &&
  target.selectionEnd! - target.selectionStart < target.value.length;

/** Ctrl+Z, or Command+Z. */
export function useUndoKey(undo: () => void) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    if (!isUndo || isTyping(event.target)) return;
    event.preventDefault();
    undo();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
