import { useSideNames } from '@/lib/client/side-names';
import { partnerSides } from '@/lib/domain/answer-contents';
import type { Answer } from '@/lib/domain/api/answers';
import { ANYONE, type Pair } from '@/lib/domain/own-pairs';

/** "Priya Nair on Ledger", or "Ledger with any manager". */
export function usePairName({ agent, names }: Pick<Answer, 'agent' | 'names'>) {
  const sideNames = useSideNames();
  const [firstSide, secondSide] = partnerSides(agent.side);
  return ([first, second]: Pair) => {
    if (first === ANYONE) return `${names[second]} with any ${sideNames[firstSide].singular}`;
    const partner = second === ANYONE ? `any ${sideNames[secondSide].singular}` : names[second];
    return `${names[first]} ${secondSide === 'project' ? 'on' : 'with'} ${partner}`;
  };
}
