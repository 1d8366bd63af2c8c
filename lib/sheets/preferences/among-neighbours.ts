import { SIDES } from '@/lib/matching/market/sides';
import { mentions } from '../languages/lexicon';
import { addTo } from '../names/directory';
import type { Classified } from './classify-columns';
import { holdsPreferences, type Heading, type WideColumn } from './wide-columns';

type Choice = Classified & { kind: 'choice' };

/** Settles what a column's own header leaves open, by the other columns about the same side. */
export function amongNeighbours(classified: Classified[], headings: Heading[]): WideColumn[] {
  const columns = classified.map((column) => ({ ...column }));
  for (const side of [...SIDES, undefined]) {
    const indexes = [...columns.keys()].filter((index) => columns[index].side === side);
    const group = indexes.map((index) => columns[index]);
    const choices = group.filter((column): column is Choice => column.kind === 'choice');
    placeBySeries(choices);

    // "Preferred project" is the first choice, where only later ones are numbered.
    const singles = indexes.filter((index) => columns[index].isSingle);
    if (
      singles.length === 1 &&
      choices.length > 0 &&
      choices.every(({ position, isBackup }) => isBackup || position > 1)
    ) {
      const first: Choice = { kind: 'choice', position: 1, side };
      choices.unshift((columns[singles[0]] = first));
    }
    placeBackups(choices);

    const isCovered =
      side !== undefined && group.some((column) => holdsPreferences(column) && column.kind !== 'veto');
    for (const index of indexes) {
      const [column, { header }] = [columns[index], headings[index]];
      if (column.kind === 'doubtful' && column.about === 'subject' && isCovered)
        columns[index] = { kind: 'unused', why: 'covered', question: column.question };
      // "And after that?" may well be the next choice.
      const goesOn = side && columns[index - 1]?.kind === 'choice' && columns[index - 1].side === side;
      if (
        column.kind === 'unused' &&
        !column.why &&
        goesOn &&
        /[?？]$/.test(header) &&
        !mentions(header, ...SIDES)
      )
        columns[index] = { kind: 'doubtful', about: 'place', side };
    }
  }
  return columns;
}

/** "Choice 2.1" and "Choice 2.2" share the number of their section, and differ in their place. */
function placeBySeries(choices: Choice[]) {
  const series = new Map<string, Choice[]>();
  for (const choice of choices) if (choice.series) addTo(series, choice.series.stem, choice);
  for (const members of series.values()) {
    const differ = (values: unknown[]) => new Set(values).size === members.length;
    if (
      members.length > 1 &&
      members.every(({ position }) => position === members[0].position) &&
      differ(members.map(({ series }) => series?.position))
    )
      for (const member of members) member.position = member.series?.position ?? member.position;
  }
}

/** A backup takes the first free place after the choice on its left. */
function placeBackups(choices: Choice[]) {
  const backups = choices.filter(({ isBackup }) => isBackup).sort((a, b) => a.position - b.position);
  // "Choice 2 or backup" already counts on from the others.
  if (backups.length === 0 || backups[0].position > 1) return;
  const taken = new Set(choices.filter(({ isBackup }) => !isBackup).map(({ position }) => position));
  let place =
    choices.slice(0, choices.indexOf(backups[0])).findLast(({ isBackup }) => !isBackup)?.position ?? 1;
  for (const backup of backups) {
    while (taken.has(place)) place++;
    backup.position = place++;
  }
}
