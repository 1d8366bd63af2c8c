'use client';

import { useState } from 'react';
import { instantOf } from '@/lib/domain/schedule';

/** Reads `datetime-local` values in a zone, and keeps the refusal of a time that its clocks skip. */
export function useWallTimes(timeZone: string) {
  const [error, setError] = useState<Error | null>(null);
  function withInstants(submit: (instant: (wallTime: string) => string | null) => void) {
    try {
      setError(null);
      submit((wallTime) => (wallTime ? instantOf(wallTime, timeZone) : null));
    } catch (refusal) {
      setError(refusal as Error);
    }
  }
  return { withInstants, error };
}
