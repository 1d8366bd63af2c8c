import { samePreferences } from '@/lib/domain/answer-contents';
import { getAnswerOp } from '@/lib/domain/api/answers';
import type { AppError } from '@/lib/domain/app-error';
import { draftsOf, draftStore } from './answer-draft';
import { callApi } from './call-api';

const SIGNED_OUT = 'tercet-signed-out';
const REPLY_WITHIN_MS = 3000;

/**
 * The drafts that signing out would lose, and that could still be saved.
 * One may be left over from a save that finished after its page.
 */
export async function unsentDrafts(personId: string) {
  const checked = draftsOf(personId).map(async (target) => {
    const init = { signal: AbortSignal.timeout(REPLY_WITHIN_MS) };
    const stored = await callApi(getAnswerOp, target, init).catch((error: AppError) =>
      error.code === 'not-found' ? ('gone' as const) : null,
    );
    if (stored === 'gone' || (stored && stored.state !== 'open')) return [];
    const draft = draftStore({ personId, ...target }).read();
    if (!draft || (stored && samePreferences(stored.preferences, draft.preferences))) return [];
    return [{ ...target, title: stored && `${stored.round.name}: ${stored.agent.name}` }];
  });
  return (await Promise.all(checked)).flat();
}

/** Open forms are told first, in this tab and in others, or they would write their drafts again. */
export function discardDrafts(personId: string): void {
  dispatchEvent(new Event(SIGNED_OUT));
  new BroadcastChannel(SIGNED_OUT).postMessage(null);
  for (const target of draftsOf(personId)) {
    const drafts = draftStore({ personId, ...target });
    drafts.read();
    drafts.clear();
  }
}

export function onSignOut(listener: () => void, signal: AbortSignal): void {
  const channel = new BroadcastChannel(SIGNED_OUT);
  channel.addEventListener('message', listener);
  addEventListener(SIGNED_OUT, listener, { signal });
  signal.addEventListener('abort', () => channel.close());
}
