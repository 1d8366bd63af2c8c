import { useSideNames } from '@/lib/client/side-names';
import { capitalise } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';

/** What someone is in a round: "You, as manager", or "Ledger". */
export function usePartName() {
  const names = useSideNames();
  return ({ side, name }: { side: Side; name: string }) =>
    side === 'project' ? name : capitalise(`you, as ${names[side].singular}`);
}
