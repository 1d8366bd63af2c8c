/**
 * The baseline: one binary for each allowed triple, stability rows added as they are found broken, and no gap.
 * Teams add a binary for each manager and project, and are solved only at a tau of 1, where nothing blocks.
 * Pins, `together`, bonuses and fairness are not modelled. Usage: plain-highs.ts MARKET, which prints filled and total.
 */
import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { append } from '@/lib/matching/check/append';
import { Judge } from '@/lib/matching/check/judge';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { SIDES } from '@/lib/matching/market/sides';
import { TOLERANCE } from '@/lib/matching/market/types';

const ROWS_PER_ROUND = 100;

const { market } = parseMarket(JSON.parse(readFileSync(process.argv[2], 'utf8')));
const judge = new Judge(market);
const limit = judge.settings.tau + TOLERANCE;
const triples = market.engineers
  .flatMap(({ id: engineer }) =>
    market.managers.flatMap(({ id: manager }) =>
      market.projects.map(({ id: project }) => ({ engineer, manager, project })),
    ),
  )
  .filter((triple) => judge.objections(triple).length === 0)
  .map((ids, column) => ({ ids, column, mus: judge.mus(ids) }));
type Column = (typeof triples)[number];
const valueOf = ({ mus }: Column) => (mus.engineer + mus.manager + mus.project) / 3;
const triplesOf = new Map([...judge.sideOf.keys()].map((id) => [id, [] as Column[]]));
for (const triple of triples) for (const side of SIDES) triplesOf.get(triple.ids[side])!.push(triple);

const hasTeams = market.projects.some(({ seats = 1 }) => seats > 1);
const pairs = new Map<string, Column[]>();
if (hasTeams)
  for (const triple of triples) append(pairs, `${triple.ids.manager} ${triple.ids.project}`, triple);
const teams = [...pairs.values()].map((members, index) => ({
  ...members[0].ids,
  members,
  column: triples.length + index,
}));
const columns = [...triples, ...teams];

const highs = await loadHighs();
const seatWorth = (hasTeams ? market.engineers : market.projects).length + 1;
const model = highs.createModel({
  numCols: columns.length,
  numRows: 0,
  sense: highs.constants.objectiveSense.maximize,
  colCost: [...triples.map((triple) => seatWorth + valueOf(triple)), ...teams.map(() => 0)],
  colLower: columns.map(() => 0),
  colUpper: columns.map(() => 1),
  rowLower: [],
  rowUpper: [],
  matrix: { format: 'csr', numRows: 0, numCols: columns.length, starts: [0], indices: [], values: [] },
  integrality: columns.map(() => highs.constants.variableType.integer),
});
model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-7 });
const addRow = (lower: number, upper: number, members: { column: number }[]) =>
  model.addRow(lower, upper, { indices: members.map(({ column }) => column), values: members.map(() => 1) });
for (const [id, side] of judge.sideOf) {
  if (side === 'engineer' || !hasTeams) addRow(0, 1, triplesOf.get(id)!);
  else
    addRow(
      Number(judge.isRequired(id)),
      judge.teamRules.loadOf(id),
      teams.filter((team) => team[side] === id),
    );
}
for (const { project, members, column } of teams) {
  const engineers = members.map(({ ids }) => ids.engineer);
  for (const quota of [
    { min: 1, max: judge.seatsOf(project) },
    ...judge.teamRules.quotasOn(project, engineers),
  ]) {
    const counted = new Set(judge.teamRules.countedBy(quota, engineers));
    const seated = members.filter(({ ids }) => counted.has(ids.engineer)).map((member) => member.column);
    const less = (limit: number) => ({
      indices: [...seated, column],
      values: [...seated.map(() => 1), -limit],
    });
    if (quota.min) model.addRow(0, highs.infinity, less(quota.min));
    if (quota.max !== undefined) model.addRow(-highs.infinity, 0, less(quota.max));
  }
}

/** Null when no stable matching exists. */
function solve(): Column[] | null {
  while (model.run().modelStatus === highs.constants.modelStatus.optimal) {
    const { colValue } = model.getSolution();
    const chosen = triples.filter(({ column }) => colValue[column] > 0.5);
    const now = new Map(
      chosen.flatMap(({ ids, mus }) => SIDES.map((side) => [ids[side], mus[side]] as const)),
    );
    const strengthOf = ({ ids, mus }: Column) =>
      Math.min(...SIDES.map((side) => mus[side] - (now.get(ids[side]) ?? 0)));
    const blockers = triples.filter((triple) => strengthOf(triple) > limit);
    if (blockers.length === 0) return chosen;
    for (const { ids, mus } of blockers
      .sort((left, right) => strengthOf(right) - strengthOf(left))
      .slice(0, ROWS_PER_ROUND)) {
      const answers = SIDES.flatMap((side) =>
        triplesOf.get(ids[side])!.filter((other) => other.mus[side] >= mus[side] - limit),
      );
      addRow(1, highs.infinity, [...new Set(answers)]);
    }
  }
  return null;
}

const best = solve();
model.dispose();
console.log(
  JSON.stringify(
    best && { filled: best.length, total: best.reduce((sum, triple) => sum + valueOf(triple), 0) },
  ),
);
