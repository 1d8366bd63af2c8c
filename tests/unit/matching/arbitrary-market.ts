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

const often = (arbitrary) => rarely(arbitrary, undefined, 1);

function teamRules(engineers, managers, projects, mostSeats) {
  const [engineer, manager, project] = [engineers, managers, projects].map((ids) => fc.constantFrom(...ids));
  const count = fc.integer({ min: 0, max: mostSeats });
  const range = fc.oneof(
    fc.record({ min: fc.integer({ min: 1, max: Math.max(1, mostSeats - 1) }) }),
    fc.record({ max: count }),
    fc.tuple(count, count).map((ends) => ({ min: Math.min(...ends), max: Math.max(...ends) })),
  );
  const quota = fc
    .tuple(fc.oneof(project, often(project)), fc.constantFrom('a', 'b', undefined), range)
    .map(([project, group, range]) => ({ project, group, ...range }));
  const when = fc.oneof(
    fc.tuple(engineer),
    fc.tuple(project),
    fc.tuple(engineer, project),
    fc.tuple(manager, project),
  );
  const list = fc.shuffledSubarray(engineers, {
    minLength: Math.min(2, engineers.length),
    maxLength: Math.min(2, engineers.length),
  });
  return {
    loads: often(fc.dictionary(manager, fc.constantFrom(2, 2, 3), { minKeys: 1, noNullPrototype: true })),
    groups: fc.record({ a: fc.subarray(engineers), b: fc.subarray(engineers) }),
    quotas: often(fc.array(quota, { minLength: 1, maxLength: 3 })),
    required: rarely(fc.subarray(projects, { minLength: 1 }), undefined, 2),
    together:
      engineers.length < 2 ? fc.constant([]) : rarely(fc.array(list, { minLength: 1, maxLength: 2 }), [], 3),
    bonuses: often(fc.array(fc.record({ when, add: fc.constantFrom(0.1, 0.25, 1, 10) }), { maxLength: 4 })),
  };
}

/** Small markets that use every feature of the format, with or without the team rules. */
export function arbitraryMarket({ mostEngineers, mostOthers, mostSeats, hasTeamRules = false }) {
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
            ...(hasTeamRules && { fairness: fc.constantFrom(0, 0, 0, 0.5, 10) }),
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
          ...(hasTeamRules && teamRules(engineers, managers, projects, mostSeats)),
        })
        .map((market) => JSON.parse(JSON.stringify(market)));
    }),
  );
}
