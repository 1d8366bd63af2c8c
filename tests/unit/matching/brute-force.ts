/** docs/model.md, transcribed as plainly as possible. It shares no code with lib/. */
const EPSILON = 1e-9;
const LISTS = {
  engineers: ['managers', 'projects'],
  managers: ['engineers', 'projects'],
  projects: ['engineers', 'managers'],
};

function ranksOf(list, candidates) {
  if (Array.isArray(list)) {
    const positions = candidates.map((id) => list.findIndex((tie) => [tie].flat().includes(id)));
    return positions.map((position) => (position < 0 ? list.length : position));
  }
  const highest = Math.max(0, ...Object.values<number>(list ?? {}));
  return candidates.map((id) => highest - (list?.[id] ?? 0));
}

function satisfactionOf(agent, side, market, settings) {
  const gamma = agent.gamma ?? settings.gamma;
  const candidates = LISTS[side].map((name) => market[name].map(({ id }) => id));
  let ranks = LISTS[side].map((name, index) => ranksOf(agent[name], candidates[index]));
  if (typeof gamma === 'string') {
    ranks = ranks.map((list) => list.map((rank) => new Set(list.filter((other) => other < rank)).size));
  }
  const [worst1, worst2] = ranks.map((list) => Math.max(0, ...list));
  const [g1, g2] =
    gamma === 'first' ? [worst2 + 1, 1] : gamma === 'second' ? [1, worst1 + 1] : [gamma, 1 - gamma];
  const hasEntry = LISTS[side].some((name) => Object.keys(agent[name] ?? {}).length > 0);
  const mu = (first, second) => {
    const combination = agent.combinations?.find(
      (entry) => entry.with[0] === first && entry.with[1] === second,
    );
    if (combination) return combination.satisfaction;
    if (g1 * worst1 + g2 * worst2 === 0) return hasEntry ? 1 : 0;
    const [r1, r2] = [ranks[0][candidates[0].indexOf(first)], ranks[1][candidates[1].indexOf(second)]];
    return Math.max(
      0,
      1 - (g1 * (r1 + settings.rankOrigin) + g2 * (r2 + settings.rankOrigin)) / (g1 * worst1 + g2 * worst2),
    );
  };
  return { mu, silent: !hasEntry && !agent.combinations?.length };
}

function allowedTriples(market, settings) {
  const { pins = [], forbids = [] } = market;
  const [engineers, managers, projects] = Object.keys(LISTS).map((side) =>
    market[side].map((agent) => ({ ...agent, ...satisfactionOf(agent, side, market, settings) })),
  );
  const pinnedOf = (agents, project) =>
    agents.filter(({ id }) => pins.some((pin) => pin[0] === id && pin[1] === project.id));
  const isAllowed = (members, mus) => {
    const [engineer, manager, project] = members;
    const holds = (group) => [group].flat().every((id) => members.some((member) => member.id === id));
    const [pinnedEngineers, pinnedManagers] = [pinnedOf(engineers, project), pinnedOf(managers, project)];
    return (
      ![...forbids, ...members.flatMap(({ vetoes = [] }) => vetoes)].some(holds) &&
      !pins.some(([person, place]) => holds(person) && place !== project.id) &&
      pinnedManagers.every((pinned) => pinned === manager) &&
      (pinnedEngineers.includes(engineer) || pinnedEngineers.length < (project.seats ?? 1)) &&
      members.every(
        ({ silent }, index) => settings.floor === null || silent || mus[index] > settings.floor + EPSILON,
      )
    );
  };
  return engineers.flatMap((engineer) =>
    managers.flatMap((manager) =>
      projects.flatMap((project) => {
        const [e, m, p] = [engineer.id, manager.id, project.id];
        const mus = [engineer.mu(m, p), manager.mu(e, p), project.mu(e, m)];
        return isAllowed([engineer, manager, project], mus)
          ? [{ e, m, p, mus, seats: project.seats ?? 1 }]
          : [];
      }),
    ),
  );
}

function blockingOf(chosen, triples, pins) {
  const now = {};
  for (const [side, key] of ['e', 'm', 'p'].entries()) {
    for (const triple of chosen) {
      const team = chosen.filter((other) => other[key] === triple[key]);
      now[triple[key]] = team.reduce((sum, { mus }) => sum + mus[side], 0) / team.length;
    }
  }
  let blocking = 0;
  for (const { e, m, p, mus, seats } of triples) {
    const engineerGain = mus[0] - (now[e] ?? 0);
    if (engineerGain <= blocking) continue;
    const team = chosen.filter((triple) => triple.m === m && triple.p === p);
    let givenUp = [[now[m] ?? 0, now[p] ?? 0]];
    if (team.length === seats)
      givenUp = team.filter((s) => !pins.some(([id]) => id === s.e)).map((s) => s.mus.slice(1));
    else if (team.length > 0) givenUp = [[0, 0]];
    for (const [byManager, byProject] of givenUp) {
      blocking = Math.max(blocking, Math.min(engineerGain, mus[1] - byManager, mus[2] - byProject));
    }
  }
  return blocking;
}

/** Every valid matching, with its figures. */
export function allMatchings(market) {
  const settings = { tau: 0.2, gamma: 0.5, floor: null, rankOrigin: 0, ...market.settings };
  const triples = allowedTriples(market, settings);
  const { pins = [] } = market;
  const matchings = [];
  const extend = (chosen, next) => {
    if (next < market.engineers.length) {
      extend(chosen, next + 1);
      for (const triple of triples) {
        const fits =
          triple.e === market.engineers[next].id &&
          chosen.every(({ m, p }) => (m === triple.m) === (p === triple.p));
        if (fits && chosen.filter(({ p }) => p === triple.p).length < triple.seats)
          extend([...chosen, triple], next + 1);
      }
    } else if (
      pins.every(([id, project]) => chosen.some(({ e, m, p }) => p === project && (e === id || m === id)))
    ) {
      const blocking = blockingOf(chosen, triples, pins);
      const total = chosen.reduce((sum, { mus }) => sum + (mus[0] + mus[1] + mus[2]) / 3, 0);
      matchings.push({
        chosen,
        filled: chosen.length,
        total,
        blocking,
        stable: blocking <= settings.tau + EPSILON,
      });
    }
  };
  extend([], 0);
  return matchings;
}

export function teamsOf({ chosen }) {
  return [...new Map<string, string>(chosen.map(({ m, p }) => [p, m]))].map(([project, manager]) => ({
    project,
    manager,
    engineers: chosen.filter(({ p }) => p === project).map(({ e }) => e),
  }));
}

export function bestOf(matchings) {
  if (matchings.length === 0) return { status: 'infeasible' };
  const stable = matchings.filter((matching) => matching.stable);
  const least = matchings.reduce((lowest, { blocking }) => Math.min(lowest, blocking), 1);
  const contenders =
    stable.length > 0 ? stable : matchings.filter(({ blocking }) => blocking <= least + EPSILON);
  const [best] = contenders.toSorted((left, right) => right.filled - left.filled || right.total - left.total);
  return { ...best, status: stable.length > 0 ? 'optimal' : 'none-stable' };
}
