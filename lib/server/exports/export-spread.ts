import type { Actor } from '@/lib/domain/actor';
import type { exportSpreadOp } from '@/lib/domain/api/exports';
import type { InputOf } from '@/lib/domain/api/operation';
import { SIDES } from '@/lib/domain/side-names';
import type { Cell } from '@/lib/sheets/files/write-sheet';
import { getPastRound } from '../history/get-past-round';
import { readOrganisation } from '../organisation/read-organisation';
import { sheetDownload } from './sheet-download';

const HEADER = [
  'Side',
  'Group',
  'Count',
  'Mean satisfaction (0 to 100, higher is better; to the nearest 5, held between 10 and 90)',
];

/** Exactly the figures of the past round's page, which are coarse enough to give nobody away. */
export async function exportSpread(actor: Actor, { roundId, format }: InputOf<typeof exportSpreadOp>) {
  const { round, spread, unplaced } = await getPastRound(actor, { roundId });
  const { sideNames } = await readOrganisation();
  const rows = SIDES.flatMap((side): Cell[][] => {
    const [figures, { plural }] = [spread[side], sideNames[side]];
    const leftOut = unplaced?.[side] ? [[plural, 'not placed', unplaced[side], null]] : [];
    if (!figures) return [[plural, 'too few to show', null, null], ...leftOut];
    const { meanWithUnplaced } = figures;
    const withThem =
      meanWithUnplaced === undefined
        ? []
        : [[plural, 'all who answered, the unplaced as 0', null, meanWithUnplaced]];
    const bands = figures.bands.map(({ from, to, count }) => [
      plural,
      `satisfaction ${from} to ${to}`,
      count,
      null,
    ]);
    return [
      [plural, 'all who were placed and answered', figures.count, figures.mean],
      ...bands,
      ...leftOut,
      ...withThem,
    ];
  });
  return sheetDownload(`${round.name} statistics`, { name: 'Statistics', header: HEADER, rows }, format);
}
