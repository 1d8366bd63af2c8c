import fc from 'fast-check';

const rarely = (arbitrary, otherwise = undefined, odds = 4) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
const gamma = fc.constantFrom(0.5, 0.5, 0.3, 0.731, 0, 1, 'first', 'second');
const idsOf = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

function list(ids) {
  const full = fc.shuffledSubarray(ids, { minLength: ids.length });
  const short = fc.shuffledSubarray(ids);
  const tied = full.map((order) => (order.length < 2 ? order : [order.slice(0, 2), ...order.slice(2)]));
  const scored = fc.dictionary(fc.constantFrom(...ids), fc.constantFrom(0, 1, 2.5, 4, Math.PI), {
    noNullPrototype: true,
  });
  return fc.oneof(full, full, full, short, tied, scored);
}

function agent(id, lists, seats = fc.constant(undefined)) {
  const [firstIds, secondIds] = Object.values<string[]>(lists);
  const pair = fc.tuple(fc.constantFrom(...firstIds), fc.constantFrom(...secondIds));
  const combination = fc.record({ with: pair, satisfaction: fc.constantFrom(0, 0.35, 0.9, 1) });
  const said = fc.record({
    ...Object.fromEntries(Object.entries(lists).map(([name, ids]) => [name, list(ids)])),
    gamma: rarely(gamma),
    combinations: rarely(
      fc.uniqueArray(combination, { maxLength: 3, selector: (entry) => entry.with.join() }),
    ),
  });
  const vetoes = rarely(
    fc.array(fc.oneof(pair, fc.constantFrom(...firstIds, ...secondIds)), { maxLength: 2 }),
  );
  return fc
    .tuple(
      fc.oneof({ weight: 14, arbitrary: said }, { weight: 1, arbitrary: fc.constant({}) }),
      vetoes,
      seats,
    )
    .map(([preferences, vetoes, seats]) => ({ id, ...preferences, vetoes, seats }));
}

/** Small markets that use every feature of the format. */
export function arbitraryMarket({ mostEngineers, mostOthers, mostSeats }) {
  const size = (most) => fc.constantFrom(1, 2, most - 1, most, most, most);
  return fc.noBias(
    fc.tuple(size(mostEngineers), size(mostOthers), size(mostOthers)).chain((counts) => {
      const [engineers, managers, projects] = ['E', 'M', 'P'].map((prefix, side) =>
        idsOf(prefix, counts[side]),
      );
      const [engineer, manager, project] = [engineers, managers, projects].map((ids) =>
        fc.constantFrom(...ids),
      );
      const forbid = fc
        .tuple(engineer, manager, project)
        .chain((ids) => fc.shuffledSubarray(ids, { minLength: 2 }));
      const seats = fc.integer({ min: 1, max: mostSeats });
      return fc
        .record({
          format: fc.constant('tercet-market/1'),
          settings: fc.record({
            tau: fc.constantFrom(0, 0, 0, 0.05, 0.2, 1),
            gamma,
            floor: rarely(fc.constantFrom(0, 0.2, 0.4), null, 3),
            rankOrigin: rarely(fc.constant(1), 0),
          }),
          engineers: fc.tuple(...engineers.map((id) => agent(id, { managers, projects }))),
          managers: fc.tuple(...managers.map((id) => agent(id, { engineers, projects }))),
          projects: fc.tuple(...projects.map((id) => agent(id, { engineers, managers }, seats))),
          pins: rarely(
            fc.array(fc.tuple(fc.oneof(engineer, manager), project), { minLength: 1, maxLength: 2 }),
            [],
            1,
          ),
          forbids: rarely(fc.array(forbid, { maxLength: 3 }), [], 2),
        })
        .map((market) => JSON.parse(JSON.stringify(market)));
    }),
  );
}
