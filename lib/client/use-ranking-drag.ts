'use client';

import { useEffect, useRef, useState, type PointerEvent as ReactPointerEvent } from 'react';
import type { Named } from '@/lib/domain/api/answers';

/** Where a drag would end: by a row of the list, at the list's end, or back among the candidates. */
export type DropSpot =
  { at: 'before' | 'after' | 'tie'; rowId: string } | { at: 'end' | 'candidates'; rowId?: undefined };

const START_AFTER_PX = 5;
const SCROLL_EDGE_PX = { top: 60, bottom: 130 };

/** A tie has a pad of its own, so that a drop which is a little off never ties by accident. */
function spotAt(x: number, y: number): DropSpot | null {
  const under = document.elementFromPoint(x, y);
  const row = under?.closest<HTMLElement>('[data-row]');
  if (!row) {
    const zone = under?.closest<HTMLElement>('[data-drop]')?.dataset.drop;
    return zone === 'end' || zone === 'candidates' ? { at: zone } : null;
  }
  const { top, height } = row.getBoundingClientRect();
  const at = under?.closest('[data-tie]') ? 'tie' : y < top + height / 2 ? 'before' : 'after';
  return { at, rowId: row.dataset.row! };
}

/** Dragging by pointer events, which unlike the browser's own drag starts at once under a finger. */
export function useRankingDrag(onDrop: (item: Named, spot: DropSpot) => void) {
  const [drag, setDrag] = useState<{ item: Named; spot: DropSpot | null } | null>(null);
  const preview = useRef<HTMLDivElement>(null);
  const cancel = useRef(() => {});
  const drop = useRef(onDrop);
  useEffect(() => void (drop.current = onDrop));
  useEffect(() => () => cancel.current(), []);

  function startDrag(press: ReactPointerEvent, item: Named) {
    if (press.button !== 0) return;
    cancel.current();
    const listening = new AbortController();
    const { signal } = listening;
    let { clientX: x, clientY: y } = press;
    let frame = 0;

    function follow() {
      const beyondEdge =
        Math.min(0, y - SCROLL_EDGE_PX.top) + Math.max(0, y - innerHeight + SCROLL_EDGE_PX.bottom);
      if (beyondEdge) scrollBy(0, beyondEdge / 5);
      preview.current?.style.setProperty('translate', `${x + 12}px ${y - 44}px`);
      const spot = spotAt(x, y);
      setDrag((old) =>
        old && old.spot?.at === spot?.at && old.spot?.rowId === spot?.rowId ? old : { item, spot },
      );
      frame = requestAnimationFrame(follow);
    }
    function move({ clientX, clientY }: PointerEvent) {
      if (!frame && Math.hypot(clientX - x, clientY - y) < START_AFTER_PX) return;
      [x, y] = [clientX, clientY];
      if (!frame) follow();
    }
    function release() {
      const spot = frame ? spotAt(x, y) : null;
      cancel.current();
      if (spot && spot.rowId !== item.id) drop.current(item, spot);
    }
    cancel.current = () => {
      listening.abort();
      cancelAnimationFrame(frame);
      setDrag(null);
    };
    addEventListener('pointermove', move, { signal });
    addEventListener('pointerup', release, { signal });
    addEventListener('pointercancel', cancel.current, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && cancel.current(), { signal });
  }

  return { drag, preview, startDrag };
}

export type RankingDrag = ReturnType<typeof useRankingDrag>;
