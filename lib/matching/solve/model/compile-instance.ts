import { createHash } from 'node:crypto';
import type { Judge } from '../../check/judge';
import { compareText } from '../../market/json-values';
import { agentsOf, SIDES } from '../../market/sides';
import { TOLERANCE, type Side } from '../../market/types';
import { commonStep } from './common-step';
import { addBonus, weighLinks } from './compile-score';
import { Instance, NOBODY, type Exception, type Members, type SideTable, type Tables } from './instance';
import { BANNED, HAS_EXCEPTION, PairTable } from './pair-table';
import { Scoring } from './scoring';
import { TeamShapes } from './team-shapes';

/** Turns a market in which `conflictsOf` finds nothing into numbers that do not depend on its file order. */
export function compileInstance(judge: Judge, seal: string): Instance {
  const [engineers, managers, projects] = SIDES.map((side) => sideTable(judge, side, seal));
  const indexOf = new Map(
    [engineers, managers, projects].flatMap(({ ids }) => ids.map((id, index) => [id, index])),
  );
  const { bans, combinations } = exceptionsIn(judge);
  // Sorted, so that the order of the file cannot change the rounding.
  const bonuses = judge.rules.bonuses.toSorted((left, right) => left.add - right.add);
  const members = (ids: string[]): Members =>
    Object.fromEntries(ids.map((id) => [judge.sideOf.get(id)!, indexOf.get(id)] as const));
  const named = [...bans, ...combinations.map(({ ids }) => ids), ...bonuses.map(({ when }) => when)].map(
    members,
  );
  const sides = { engineer: engineers, manager: managers, project: projects };
  const pairTable = (rowSide: Side, rowList: 0 | 1, columnSide: Side, columnList: 0 | 1) => {
    const [rows, columns] = [sides[rowSide], sides[columnSide]];
    const ofRows = listedBy(judge, rows, rowList, indexOf);
    const ofColumns = listedBy(judge, columns, columnList, indexOf);
    const pairs = named.filter((ids) => rowSide in ids && columnSide in ids);
    const linked = [
      { rows: ofRows.agents, columns: ofRows.partners },
      { rows: ofColumns.partners, columns: ofColumns.agents },
      { rows: pairs.map((ids) => ids[rowSide]!), columns: pairs.map((ids) => ids[columnSide]!) },
    ];
    const table = new PairTable(rows.count, columns.count, linked, bonuses.length > 0);
    ofRows.gains.forEach(
      (gain, at) => (table.rowGain[table.slot(ofRows.agents[at], ofRows.partners[at])] = gain),
    );
    ofColumns.gains.forEach((gain, at) => {
      table.columnGain[table.slot(ofColumns.partners[at], ofColumns.agents[at])] = gain;
    });
    return table;
  };
  const tables: Tables = {
    engineers,
    managers,
    projects,
    shapes: new TeamShapes(judge, engineers.ids, projects.ids),
    scoring: new Scoring(judge.settings.fairness),
    loads: Int32Array.from(managers.ids, (id) =>
      Math.max(1, Math.min(judge.teamRules.loadOf(id), projects.count)),
    ),
    pinnedEngineers: projects.ids.map(() => []),
    engineerManager: pairTable('engineer', 0, 'manager', 0),
    engineerProject: pairTable('engineer', 1, 'project', 0),
    managerProject: pairTable('manager', 1, 'project', 1),
    exceptions: new Map(),
    scoreStep: 0,
  };

  for (const ids of bans) ban(tables, members(ids));
  for (const { ids, satisfaction } of combinations) {
    exceptionOf(tables, members(ids))[judge.sideOf.get(ids[0])!] = satisfaction;
  }
  for (const { when, add } of bonuses) addBonus(tables, members(when), add);
  for (const pin of judge.pins) addPin(tables, members(pin));
  for (const pinned of tables.pinnedEngineers) pinned.sort((left, right) => left - right);
  for (const [slot, byEngineer] of tables.exceptions) {
    tables.exceptions.set(slot, new Map([...byEngineer].sort(([left], [right]) => left - right)));
  }
  weighLinks(tables);

  const pairTables = [tables.engineerManager, tables.engineerProject, tables.managerProject];
  const muStep = commonStep([
    ...[engineers, managers, projects].map(({ base }) => base),
    ...pairTables.flatMap(({ rowGain, columnGain }) => [rowGain, columnGain]),
    combinations.map(({ satisfaction }) => satisfaction),
    bonuses.map(({ add }) => 3 * add),
  ]);
  return new Instance({ ...tables, scoreStep: judge.settings.fairness > 0 ? 0 : muStep / 3 });
}

function sideTable(judge: Judge, side: Side, seal: string): SideTable {
  const ids = agentsOf(judge.market, side)
    .map(({ id }) => ({ id, hash: createHash('sha256').update(`${seal}:${id}`).digest('hex') }))
    .sort((left, right) => compareText(left.hash, right.hash) || compareText(left.id, right.id))
    .map(({ id }) => id);
  const { floor } = judge.settings;
  const satisfactions = ids.map((id) => judge.satisfactionOf(id));
  return {
    ids,
    count: ids.length,
    speakers: satisfactions.filter(({ silent }) => !silent).length,
    base: Float64Array.from(satisfactions, (satisfaction) => {
      const { worstRank, lossPerRank } = satisfaction;
      return satisfaction.muOfRanks(0, 0) - worstRank[0] * lossPerRank[0] - worstRank[1] * lossPerRank[1];
    }),
    floor: Float64Array.from(satisfactions, ({ silent }) =>
      floor === null || silent ? -1 : floor + TOLERANCE,
    ),
    pin: new Int32Array(ids.length).fill(NOBODY),
    bonus: new Float64Array(ids.length),
  };
}

/** Every entry of one of a side's two lists. */
function listedBy(judge: Judge, { ids }: SideTable, list: 0 | 1, indexOf: Map<string, number>) {
  const satisfactions = ids.map((id) => judge.satisfactionOf(id));
  const count = satisfactions.reduce((sum, { lists }) => sum + lists[list].listed.size, 0);
  const [agents, partners, gains] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  let at = 0;
  satisfactions.forEach(({ lists, lossPerRank }, agent) => {
    const { listed, worst } = lists[list];
    listed.forEach((rank, partnerId) => {
      agents[at] = agent;
      partners[at] = indexOf.get(partnerId)!;
      gains[at++] = (worst - rank) * lossPerRank[list];
    });
  });
  return { agents, partners, gains };
}

/** Vetoes and forbids as groups of ids, and combinations with their owner first. */
function exceptionsIn({ market, rules }: Judge) {
  const agents = SIDES.flatMap((side) => agentsOf(market, side));
  return {
    bans: [
      ...rules.forbids,
      ...agents.flatMap(({ id, vetoes = [] }) => vetoes.map((veto) => [id, veto].flat())),
    ],
    combinations: agents.flatMap(({ id, combinations = [] }) =>
      combinations.map(({ with: pair, satisfaction }) => ({ ids: [id, ...pair], satisfaction })),
    ),
  };
}

function ban(tables: Tables, members: Members): void {
  const { engineer, manager, project } = members;
  const banPair = (table: PairTable, row: number, column: number) =>
    (table.flags[table.slot(row, column)] |= BANNED);
  if (engineer === undefined) banPair(tables.managerProject, manager!, project!);
  else if (manager === undefined) banPair(tables.engineerProject, engineer, project!);
  else if (project === undefined) banPair(tables.engineerManager, engineer, manager);
  else exceptionOf(tables, members).banned = true;
}

function exceptionOf(tables: Tables, members: Members): Exception {
  const { engineerManager, engineerProject, managerProject, exceptions } = tables;
  const { engineer, manager, project } = members as Required<Members>;
  const pairSlot = managerProject.slot(manager, project);
  managerProject.flags[pairSlot] |= HAS_EXCEPTION;
  engineerManager.flags[engineerManager.slot(engineer, manager)] |= HAS_EXCEPTION;
  engineerProject.flags[engineerProject.slot(engineer, project)] |= HAS_EXCEPTION;
  const byEngineer = exceptions.get(pairSlot) ?? new Map<number, Exception>();
  const exception = byEngineer.get(engineer) ?? {};
  exceptions.set(pairSlot, byEngineer.set(engineer, exception));
  return exception;
}

function addPin(tables: Tables, { engineer, manager, project }: Members): void {
  if (engineer === undefined) {
    tables.projects.pin[project!] = manager!;
  } else {
    tables.engineers.pin[engineer] = project!;
    tables.pinnedEngineers[project!].push(engineer);
  }
}
