import { useSideNames } from '@/lib/client/side-names';
import { labelOf } from '@/lib/domain/namesakes';
import { capitalise } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';

/** What someone is in a round: "You, as manager", or "Ledger". */
export function usePartName() {
  const names = useSideNames();
  return (agent: { side: Side; name: string; detail?: string }) =>
    agent.side === 'project' ? labelOf(agent) : capitalise(`you, as ${names[agent.side].singular}`);
}
