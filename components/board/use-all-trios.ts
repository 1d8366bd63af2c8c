'use client';

import { useEffect, useState } from 'react';
import { isTeam, type Table } from '@/lib/domain/runs/seating';
import {
  blockingTriplesByManager,
  strongestFirst,
  type BlockingTriple,
} from '@/lib/matching/check/blocking-triples';
import type { Judge } from '@/lib/matching/check/judge';

const SLICE_MS = 25;

/** Every blocking triple, strongest first. It searches in slices, between which the page stays alive. */
export function useAllTrios(judgeOf: (seating: Table[]) => Judge, seating: Table[]) {
  const [state, setState] = useState<{ searched: number; trios?: BlockingTriple[] }>({ searched: 0 });
  useEffect(() => {
    const judge = judgeOf(seating);
    const search = blockingTriplesByManager(judge, seating.filter(isTeam));
    const found: BlockingTriple[][] = [];
    let timer = setTimeout(function slice() {
      for (const endsAt = performance.now() + SLICE_MS; performance.now() < endsAt;) {
        const step = search.next();
        if (step.done) return setState({ searched: 1, trios: found.flat().sort(strongestFirst) });
        found.push(step.value);
      }
      setState({ searched: found.length / judge.market.managers.length });
      timer = setTimeout(slice);
    });
    return () => clearTimeout(timer);
  }, [judgeOf, seating]);
  return state;
}
