import { useSideNames } from '@/lib/client/side-names';
import type { Answer } from '@/lib/domain/api/answers';
import { ownPairs } from '@/lib/domain/own-pairs';
import { describeBalance, describeStepCosts } from '@/lib/domain/staff-wording';

/** What the balance does to these lists, and whose it is. */
export function BalanceWords({ answer }: { answer: Answer }) {
  const names = useSideNames();
  const { preferences, round, agent, state } = answer;
  const whose =
    preferences.gamma !== undefined
      ? 'It was set for this answer, so a change of HR’s default leaves it alone.'
      : `This is HR’s default balance${state === 'open' ? ', and changes if HR changes it' : ''}.`;
  return (
    <>
      <p className="font-medium">{describeBalance(preferences.gamma ?? round.gamma, agent.side, names)}</p>
      <p className="text-sm text-muted">
        {describeStepCosts(ownPairs(answer).stepCosts, agent.side, names)} {whose}
      </p>
    </>
  );
}
