'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useParams, useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { callApi } from '@/lib/client/call-api';
import { getRoundOp, type Round } from '@/lib/domain/api/rounds';
import { isSame } from '@/lib/domain/edits';

/**
 * A layout is not rendered again by a navigation, and Back shows a page as it was. So after each, and when the
 * window gets the focus, this reads the whole page again if the round is no longer as `shown`.
 */
export function FollowRound({ shown }: { shown: Round }) {
  const router = useRouter();
  const queries = useQueryClient();
  // Unlike the path, this is new even after a link to the page that is already open.
  const visit = useParams();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    async function check() {
      if (document.hidden) return;
      const stored = await callApi(getRoundOp, { roundId: shown.id }, { signal }).catch(() => null);
      if (!stored || isSame(stored, getRoundOp.output.parse(shown))) return;
      router.refresh();
      await queries.invalidateQueries();
    }
    void check();
    addEventListener('focus', () => void check(), { signal });
    document.addEventListener('visibilitychange', () => void check(), { signal });
    return () => listening.abort();
  }, [shown, visit, router, queries]);
  return null;
}
