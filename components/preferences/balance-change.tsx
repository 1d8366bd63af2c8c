import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { useSideNames } from '@/lib/client/side-names';
import type { Answer } from '@/lib/domain/api/answers';
import { describeBalance } from '@/lib/domain/staff-wording';
import type { Gamma } from '@/lib/matching/market/types';

/** Either choice becomes the person's own balance, which no later change of HR's can reach. */
export function BalanceChange({ answer, onFix }: { answer: Answer; onFix: (gamma: Gamma) => void }) {
  const names = useSideNames();
  const { earlierGamma, preferences, round, agent, state } = answer;
  if (earlierGamma === undefined || preferences.gamma !== undefined) return null;
  const choice = (gamma: Gamma, label: string) => (
    <Button size="sm" onClick={() => onFix(gamma)}>
      {label}
    </Button>
  );
  return (
    <Alert
      tone="warning"
      title="HR changed the default balance after you answered"
      actions={
        state === 'open' && (
          <>
            {choice(earlierGamma, 'Keep the earlier one')}
            {choice(round.gamma, 'Use the new one')}
          </>
        )
      }
    >
      <p>Then: {describeBalance(earlierGamma, agent.side, names)}</p>
      <p>Now: {describeBalance(round.gamma, agent.side, names)}</p>
    </Alert>
  );
}
