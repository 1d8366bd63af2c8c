/** A page may cancel this event, to keep a step back or forward from the router. */
export const HISTORY_STEP = 'tercet-history-step';

/** Listeners on the window run in the order in which they were added, so call this before the router starts. */
export function announceHistorySteps(): void {
  addEventListener('popstate', (step) => {
    if (!dispatchEvent(new Event(HISTORY_STEP, { cancelable: true }))) step.stopImmediatePropagation();
  });
}
