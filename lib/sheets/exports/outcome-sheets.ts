import { append } from '@/lib/matching/check/append';
import { SIDES } from '@/lib/matching/market/sides';
import type { Side } from '@/lib/matching/market/types';
import type { Cell, Sheet } from '../files/write-sheet';
import { capitalise, type SideWords } from '../side-words';

/** Where one agent stands in a run or a publication. */
export interface Standing {
  agentId: string;
  side: Side;
  name: string;
  /** Null when not placed. */
  projectId: string | null;
  /** Who leads a staffed project. */
  managerId: string | null;
  /** Null for an agent that gave no preferences. */
  satisfaction: number | null;
}

/** Roster ids by agent, for a reader who may see them. */
type RosterIds = ReadonlyMap<string, string | null>;

const collator = new Intl.Collator('en', { numeric: true });
const byName = (standings: Standing[]) => standings.toSorted((a, b) => collator.compare(a.name, b.name));

/** Each project's needs in words, for a reader who may see them. */
export type NeedsByProject = ReadonlyMap<string, { text: string; met: boolean }[]>;

/** One row for each placed engineer, then one for each of the standings that are not placed. */
export function teamsSheet(
  standings: Standing[],
  words: SideWords,
  ids?: RosterIds,
  needs?: NeedsByProject,
): Sheet {
  const columns = SIDES.toReversed();
  const sorted = byName(standings);
  const placedOn = (side: Side) => sorted.filter((one) => one.side === side && one.projectId !== null);
  const byId = new Map<string | null | undefined, Standing>(standings.map((one) => [one.agentId, one]));
  const needColumns = [...(needs?.values() ?? [])].some(({ length }) => length > 0) ? [true, false] : [];
  const triples = placedOn('engineer')
    .map((engineer) => [
      byId.get(engineer.projectId),
      byId.get(byId.get(engineer.projectId)?.managerId),
      engineer,
    ])
    .sort(([a], [b]) => collator.compare(`${a?.name} ${a?.agentId}`, `${b?.name} ${b?.agentId}`));
  const unplaced = columns.flatMap((side) =>
    sorted
      .filter((one) => one.side === side && one.projectId === null)
      .map((one) => columns.map((column) => (column === side ? one : undefined))),
  );
  const rowOf = (members: (Standing | undefined)[]): Cell[] => [
    ...members.map((member) => member?.name),
    ...(ids
      ? [
          members.every(Boolean) ? 'placed' : 'not placed',
          ...members.map((member) => member && ids.get(member.agentId)),
        ]
      : []),
    ...needColumns.map((met) =>
      needs!
        .get(members[0]?.agentId ?? '')
        ?.filter((need) => need.met === met)
        .map(({ text }) => text)
        .join('; '),
    ),
  ];
  const titles = columns.map((side) => capitalise(words[side].singular));
  const header = [
    ...titles,
    ...(ids ? ['Status', ...titles.map((title) => `${title} ID`)] : []),
    ...needColumns.map((met) => (met ? 'Needs met' : 'Needs not met')),
  ];
  return { name: 'Teams', header, rows: [...triples, ...unplaced].map(rowOf) };
}

/** `shown` are the agents whose scores the reader may see; `everyone` gives their projects' names. */
export function scoresSheet(
  shown: Standing[],
  everyone: Standing[],
  words: SideWords,
  ids: RosterIds,
): Sheet {
  const nameOf = new Map(everyone.map(({ agentId, name }) => [agentId, name]));
  const led = new Map<string, string[]>();
  for (const { managerId, name } of byName(everyone)) if (managerId) append(led, managerId, name);
  const rows = SIDES.flatMap((side) =>
    byName(shown.filter((one) => one.side === side)).map(({ agentId, name, projectId, satisfaction }) => [
      name,
      ids.get(agentId),
      words[side].singular,
      led.get(agentId)?.join('; ') ?? (projectId && nameOf.get(projectId)),
      satisfaction === null ? null : Math.round(satisfaction * 1000) / 10,
      [projectId === null && 'not placed', satisfaction === null && 'no preferences given']
        .filter(Boolean)
        .join(', '),
    ]),
  );
  const satisfaction = 'Satisfaction (0 to 100, higher is better)';
  return {
    name: 'Scores',
    header: ['Name', 'ID', 'Side', capitalise(words.project.singular), satisfaction, 'Note'],
    rows,
  };
}
