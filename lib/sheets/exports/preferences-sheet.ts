import { LISTS_OF, type PreferenceList, type Preferences } from '@/lib/matching/market/types';
import type { Cell, Sheet } from '../files/write-sheet';
import type { Member } from '../names/directory';
import { STANDARD_SIDE_WORDS, type SideWords } from '../side-words';
import { sheetIds } from './sheet-ids';

/** One row for each choice, combination, veto and balance. The reader takes it back unchanged. */
export function preferencesSheet(
  members: Member[],
  preferencesOf: ReadonlyMap<string, Preferences>,
  words: SideWords = STANDARD_SIDE_WORDS,
): Sheet {
  const idOf = sheetIds(members);
  const nameOf = new Map(members.map(({ id, name }) => [id, name]));
  const cellsOf = (id?: string): Cell[] => (id === undefined ? [null, null] : [idOf(id), nameOf.get(id)]);
  const rows: Cell[][] = [];
  for (const { id, side } of members) {
    const preferences = preferencesOf.get(id);
    if (!preferences || !side) continue;
    const add = (
      kind: string,
      [choice, partner]: string[],
      values: Partial<Record<'rank' | 'score' | 'satisfaction' | 'balance', Cell>> = {},
    ) =>
      rows.push([
        ...cellsOf(id),
        words[side].singular,
        kind,
        ...cellsOf(choice),
        ...cellsOf(partner),
        values.rank,
        values.score,
        values.satisfaction,
        values.balance,
      ]);

    for (const list of LISTS_OF[side]) {
      for (const { candidate, ...values } of entriesOf(preferences[list] ?? []))
        add('choice', [candidate], values);
    }
    for (const { with: pair, satisfaction } of preferences.combinations ?? [])
      add('combination', pair, { satisfaction });
    for (const veto of preferences.vetoes ?? []) add('veto', [veto].flat());
    if (preferences.gamma !== undefined) add('balance', [], { balance: preferences.gamma });
  }
  const firstList = `${words.manager.plural} for ${words.engineer.plural}, otherwise ${words.engineer.plural}`;
  const header = [
    ...['Person ID', 'Person', 'Side', 'Kind', 'Choice ID', 'Choice', 'With ID', 'With'],
    'Rank (1 is best)',
    'Score (higher is better)',
    'Satisfaction (0 to 1, higher is better)',
    `Balance (0 to 1, the weight of the first list: ${firstList})`,
  ];
  return { name: 'Preferences', header, rows };
}

function entriesOf(list: PreferenceList): { candidate: string; rank?: number; score?: number }[] {
  if (!Array.isArray(list)) return Object.entries(list).map(([candidate, score]) => ({ candidate, score }));
  return list.flatMap((tier, index) => [tier].flat().map((candidate) => ({ candidate, rank: index + 1 })));
}
