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
  const { pins = [], forbids = [], loads = {} } = market;
  const [engineers, managers, projects] = Object.keys(LISTS).map((side) =>
    market[side].map((agent) => ({ ...agent, ...satisfactionOf(agent, side, market, settings) })),
  );
  const pinnedOf = (agents, project) =>
    agents.filter(({ id }) => pins.some((pin) => pin[0] === id && pin[1] === project.id));
  const pinnedElsewhere = (id, project) =>
    new Set(
      pins.filter(([person, place]) => person === id && place !== project.id).map(([, place]) => place),
    );
  const isAllowed = (members, mus) => {
    const [engineer, manager, project] = members;
    const holds = (group) => [group].flat().every((id) => members.some((member) => member.id === id));
    const [pinnedEngineers, pinnedManagers] = [pinnedOf(engineers, project), pinnedOf(managers, project)];
    return (
      ![...forbids, ...members.flatMap(({ vetoes = [] }) => vetoes)].some(holds) &&
      [engineer, manager].every(({ id }) => pinnedElsewhere(id, project).size < (loads[id] ?? 1)) &&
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
        return isAllowed([engineer, manager, project], mus) ? [{ e, m, p, mus }] : [];
      }),
    ),
  );
}

const mean = (triples, side) => triples.reduce((sum, { mus }) => sum + mus[side], 0) / (triples.length || 1);

function rulesOf(market) {
  const { pins = [], loads = {}, groups = {}, quotas = [], required = [], together = [] } = market;
  const isEngineer = (id) => market.engineers.some((engineer) => engineer.id === id);
  const mustRun = [...required, ...pins.filter(([id]) => isEngineer(id)).map(([, place]) => place)];
  const isRequired = (p) => mustRun.includes(p);
  const tied = together.flat();
  const seatsOf = (p) => market.projects.find(({ id }) => id === p).seats ?? 1;
  const keeps = (team, { group, min = 0, max = Infinity }) => {
    const { length } = team.filter((e) => group === undefined || groups[group].includes(e));
    return min <= length && length <= max;
  };
  return {
    pins,
    together,
    isRequired,
    seatsOf,
    loadOf: (m) => loads[m] ?? 1,
    isPinned: (id, p = undefined) => pins.some(([person, place]) => person === id && place === (p ?? place)),
    isTied: (e) => tied.includes(e),
    fits: (p, team) =>
      team.length === 0
        ? !isRequired(p)
        : team.length <= seatsOf(p) &&
          quotas.every((quota) => (quota.project ?? p) !== p || keeps(team, quota)),
  };
}

const teamOn = (chosen, p) => chosen.filter((triple) => triple.p === p);
const projectsOf = (chosen, m) => [...new Set(chosen.filter((triple) => triple.m === m).map(({ p }) => p))];
const idsOf = (triples) => triples.map(({ e }) => e);

/** Each way that e has into p: who would then be on p, and whom e replaces. */
function waysIn(e, p, chosen, rules) {
  const team = teamOn(chosen, p);
  if (idsOf(team).includes(e)) return [{ after: idsOf(team) }];
  if (rules.isTied(e)) return [];
  const present = chosen.find((triple) => triple.e === e)?.p;
  const left = idsOf(teamOn(chosen, present)).filter((other) => other !== e);
  const mayLeave = !present || rules.fits(present, left);
  const replacing = team
    .filter((s) => !rules.isPinned(s.e) && !rules.isTied(s.e))
    .filter((s) => mayLeave || rules.fits(present, [...left, s.e]))
    .map((s) => ({ after: [...idsOf(team).filter((other) => other !== s.e), e], s }));
  const joining = mayLeave ? [{ after: [...idsOf(team), e] }] : [];
  return [...joining, ...replacing].filter(({ after }) => rules.fits(p, after));
}

function givenUpBy(m, p, chosen, rules) {
  const led = projectsOf(chosen, m);
  if (led.length < rules.loadOf(m)) return 0;
  const isUnstaffed = teamOn(chosen, p).length === 0;
  const free = led.filter((other) => !rules.isPinned(m, other) && !(isUnstaffed && rules.isRequired(other)));
  return Math.min(...free.map((other) => mean(teamOn(chosen, other), 1)));
}

function blockingOf(chosen, triples, rules) {
  let blocking = 0;
  for (const { e, m, p, mus } of triples) {
    const engineerGain = mus[0] - (chosen.find((triple) => triple.e === e)?.mus[0] ?? 0);
    if (Math.min(engineerGain, mus[1], mus[2]) <= blocking) continue;
    const team = teamOn(chosen, p);
    const isAllowed = (member) =>
      triples.some((other) => other.e === member && other.m === m && other.p === p);
    for (const { after, s } of waysIn(e, p, chosen, rules)) {
      const leads = team[0]?.m === m;
      if (!leads && !after.every(isAllowed)) continue;
      const [, byManager, byProject] = leads
        ? (s?.mus ?? [0, 0, 0])
        : [0, givenUpBy(m, p, chosen, rules), mean(team, 2)];
      blocking = Math.max(blocking, Math.min(engineerGain, mus[1] - byManager, mus[2] - byProject));
    }
  }
  return blocking;
}

function isValid(market, chosen, rules) {
  const projectOf = (id) => chosen.find(({ e }) => e === id)?.p;
  return (
    rules.pins.every(([id, place]) => chosen.some(({ e, m, p }) => p === place && (e === id || m === id))) &&
    rules.together.every((list) => list.every((id) => projectOf(id) === projectOf(list[0]))) &&
    market.projects.every(({ id }) => rules.fits(id, idsOf(teamOn(chosen, id))))
  );
}

function figuresOf(market, chosen, { fairness }) {
  const total = chosen.reduce((sum, { mus }) => sum + (mus[0] + mus[1] + mus[2]) / 3, 0);
  const unfairness = chosen.reduce((sum, { mus }) => sum + (1 - mus[0]) ** 2, 0);
  const earned = (market.bonuses ?? [])
    .filter(({ when }) => chosen.some(({ e, m, p }) => when.every((id) => [e, m, p].includes(id))))
    .reduce((sum, { add }) => sum + add, 0);
  return { filled: chosen.length, total, score: total - fairness * unfairness + earned };
}

/** Every valid matching, with its figures. `onInvalid` hears of those that keep only the seats and the loads. */
export function allMatchings(market, onInvalid = (_matching) => {}) {
  const settings = { tau: 0.2, gamma: 0.5, floor: null, rankOrigin: 0, fairness: 0, ...market.settings };
  const triples = allowedTriples(market, settings);
  const rules = rulesOf(market);
  const matchings = [];
  const extend = (chosen, next) => {
    if (next < market.engineers.length) {
      extend(chosen, next + 1);
      for (const triple of triples.filter(({ e }) => e === market.engineers[next].id)) {
        const team = teamOn(chosen, triple.p);
        const hasRoom =
          team.length === 0
            ? projectsOf(chosen, triple.m).length < rules.loadOf(triple.m)
            : team[0].m === triple.m && team.length < rules.seatsOf(triple.p);
        if (hasRoom) extend([...chosen, triple], next + 1);
      }
    } else if (isValid(market, chosen, rules)) {
      const blocking = blockingOf(chosen, triples, rules);
      const stable = blocking <= settings.tau + EPSILON;
      matchings.push({ chosen, ...figuresOf(market, chosen, settings), blocking, stable });
    } else onInvalid({ chosen });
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
  const [best] = contenders.toSorted((left, right) => right.filled - left.filled || right.score - left.score);
  return { ...best, status: stable.length > 0 ? 'optimal' : 'none-stable' };
}
