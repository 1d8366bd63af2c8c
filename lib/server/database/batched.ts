import DataLoader from 'dataloader';

// Small enough that Postgres works on one batch while this process reads the next.
const MAX_BATCH = 50;
// Node accepts one new connection a turn, so a crowd that has just come must be waited for.
const GATHER_MS = 8;

/**
 * Lets calls that come together share a statement, since the trip to Postgres costs more
 * than the work. Nothing is cached, and a lone call does not wait. `runAll` answers in the calls' order,
 * and gets only calls of one group. It must be safe to repeat: when it fails, each call is tried
 * alone, so that nobody's bad input fails someone else.
 */
export function batched<Call, Result>(
  runAll: (calls: Call[]) => Promise<Result[]>,
  groupOf: (call: Call) => string = () => '',
): (call: Call) => Promise<Result> {
  let running = 0;
  function resultsOf(calls: readonly Call[]): Promise<Result>[] {
    const results = new Array<Promise<Result>>(calls.length);
    for (const group of new Set(calls.map(groupOf))) {
      const places = [...calls.keys()].filter((place) => groupOf(calls[place]) === group);
      running++;
      const together = runAll(places.map((place) => calls[place])).finally(() => running--);
      for (const [index, place] of places.entries()) {
        results[place] = together.then(
          (all) => all[index],
          async (error: unknown) => {
            if (places.length === 1) throw error;
            return (await runAll([calls[place]]))[0];
          },
        );
      }
    }
    return results;
  }
  // Each call gets a promise of its own, so that a group which waits for a lock holds up no other.
  const loader = new DataLoader<Call, Promise<Result>>(async (calls) => resultsOf(calls), {
    cache: false,
    maxBatchSize: MAX_BATCH,
    batchScheduleFn: (dispatch) => (running > 0 ? setTimeout(dispatch, GATHER_MS) : setImmediate(dispatch)),
  });
  return async (call) => await loader.load(call);
}

/** The calls as JSON for `jsonb_to_recordset`, each with its `place` in the batch. */
export const asRecordset = (calls: object[]) =>
  JSON.stringify(calls.map((call, place) => ({ ...call, place })));

/** Each call's row, or undefined where the statement gave none. */
export function byPlace<Row extends { place: number }>(calls: unknown[], rows: Row[]): (Row | undefined)[] {
  const rowAt = new Map(rows.map((row) => [row.place, row]));
  return calls.map((_, place) => rowAt.get(place));
}
