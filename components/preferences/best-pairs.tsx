import { Meter } from '@/components/ui/progress-bar';
import type { Answer } from '@/lib/domain/api/answers';
import type { OwnPairs } from '@/lib/domain/own-pairs';
import { percentOf } from '@/lib/domain/staff-wording';
import { usePairName } from './use-pair-name';

const PAIRS_SHOWN = 5;

export function BestPairs({ answer, pairs }: { answer: Answer; pairs: OwnPairs }) {
  const nameOf = usePairName(answer);
  const best = pairs.best(PAIRS_SHOWN);
  if (best.length === 0) return <p className="text-sm text-muted">Every pair on your lists is ruled out.</p>;
  return (
    <ol aria-label="Your best pairs" className="space-y-3">
      {best.map(({ pair, satisfaction }, place) => (
        <li key={place}>
          <Meter label={nameOf(pair)} value={percentOf(satisfaction)} />
        </li>
      ))}
    </ol>
  );
}
