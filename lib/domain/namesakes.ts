import { fold } from '@/lib/sheets/names/fold';
import type { Answer } from './api/answers';

/** "Ann Lee", or for one of two Ann Lees, "Ann Lee (Data engineer)". */
export const labelOf = ({ name, detail }: { name: string; detail?: string }) =>
  detail ? `${name} (${detail})` : name;

/** As the form holds a name: with the detail written in. */
export const labelled = (row: { id: string; name: string; detail?: string }) => ({
  id: row.id,
  name: labelOf(row),
});

/** The same for a whole answer, as it comes from the server. */
export const withLabels = <Reply extends Pick<Answer, 'names' | 'details'>>(reply: Reply): Reply => ({
  ...reply,
  names: Object.fromEntries(
    Object.entries(reply.names).map(([id, name]) => [id, labelOf({ name, detail: reply.details[id] })]),
  ),
  details: {},
});

/** For those who share one name: each gets the first of their clues that no other has, or else a number. */
export function detailsOf(
  namesakes: { id: string; clues: (string | null)[] }[],
): [id: string, detail: string][] {
  const holders = new Map<string, number>();
  for (const { clues } of namesakes) {
    for (const key of new Set(clues.map((clue) => fold(clue ?? ''))))
      holders.set(key, (holders.get(key) ?? 0) + 1);
  }
  return namesakes.map(({ id, clues }, index) => [
    id,
    clues.find((clue) => clue && holders.get(fold(clue)) === 1) ?? `no. ${index + 1}`,
  ]);
}

export const ERASED_NAME = 'Former colleague';
