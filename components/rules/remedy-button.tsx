'use client';

import { Button } from '@/components/ui/button';
import { useApiMutation } from '@/lib/client/use-api';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import type { Remedy } from '@/lib/domain/api/rule-fields';
import { addRuleOp, removeRuleOp } from '@/lib/domain/api/rules';

interface RemedyButtonProps {
  roundId: string;
  remedy: Remedy;
  /** Tells apart buttons of one label, for a screen reader. */
  about?: string;
}

export function RemedyButton({
  roundId,
  remedy: { label, add, removeRuleId, seats },
  about,
}: RemedyButtonProps) {
  const calls = [
    useApiMutation(addRuleOp),
    useApiMutation(removeRuleOp),
    useApiMutation(changeParticipantsOp),
  ] as const;
  const [addRule, removeRule, setSeats] = calls;
  const error = calls.find((call) => call.error)?.error;
  function apply() {
    if (add) addRule.mutate({ roundId, ...add });
    if (removeRuleId) removeRule.mutate({ ruleId: removeRuleId });
    if (seats)
      setSeats.mutate({ roundId, add: [{ agentId: seats.projectId, side: 'project', seats: seats.seats }] });
  }
  return (
    <>
      <Button size="sm" pending={calls.some(({ isPending }) => isPending)} onClick={apply}>
        {label}
        {about && <span className="sr-only">: {about}</span>}
      </Button>
      {error && (
        <p role="alert" className="basis-full text-sm font-medium text-danger">
          {error.message}
        </p>
      )}
    </>
  );
}
