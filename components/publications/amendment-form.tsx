'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { publicationPath, runPath } from '@/components/runs/run-paths';
import { SectionHeader } from '@/components/runs/section-header';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { ComboBox } from '@/components/ui/combo-box';
import { ErrorAlert, Form, FormError } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { OutputOf } from '@/lib/domain/api/operation';
import { listAmendmentCandidatesOp, startAmendmentOp } from '@/lib/domain/api/publications';
import { preferencesWithin } from '@/lib/domain/preferences';
import { percent } from '@/lib/domain/runs/plain-words';
import { capitalise } from '@/lib/domain/side-names';
import { ChosenAgents } from './chosen-agents';
import { JoinerFields, type Joiner } from './joiner-fields';

interface AmendmentFormProps {
  roundId: string;
  /** The published run's minimum satisfaction. */
  floor: number | null;
}

export function AmendmentForm(props: AmendmentFormProps) {
  const { roundId } = props;
  const { data, error } = useApiQuery(listAmendmentCandidatesOp, { roundId }, { gcTime: 0 });
  return (
    <div className="max-w-3xl space-y-6">
      <SectionHeader
        parent={{ href: publicationPath(roundId), label: 'Publication' }}
        title="Amend"
        description="Those who stay keep their place while the gaps are filled. You can then move anyone by hand, before anyone is told."
      />
      {data ? <Fields {...props} {...data} /> : error ? <ErrorAlert error={error} /> : <Skeleton rows={6} />}
    </div>
  );
}

const asJoiner = (outsider: Omit<Joiner, 'carriesOver' | 'lists'>): Joiner => ({
  ...outsider,
  carriesOver: outsider.answeredIn !== null,
  lists: {},
});

function Fields({
  roundId,
  floor,
  members,
  outsiders,
}: AmendmentFormProps & OutputOf<typeof listAmendmentCandidatesOp>) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const router = useRouter();
  const inactive = members.filter(({ active }) => !active).map(({ id }) => id);
  const address = useSearchParams();
  const suggested = members
    .map(({ id }) => id)
    .filter((id) => inactive.includes(id) || address.getAll('leaver').includes(id));
  const [leavers, setLeavers] = useState(suggested);
  // Someone who could join on two sides is left for HR to choose.
  const invited = outsiders.filter(({ id }) => id === address.get('joiner'));
  const [joiners, setJoiners] = useState(invited.length === 1 ? invited.map(asJoiner) : []);
  const [keepsFloor, setKeepsFloor] = useState(true);
  const start = useApiMutation(startAmendmentOp, {
    refresh: false,
    onSuccess: ({ runId }) => router.push(runPath({ roundId, id: runId })),
  });
  const candidates = [...members.filter(({ id }) => !leavers.includes(id)), ...joiners];
  const eligible = outsiders.filter(({ id }) => !joiners.some((joiner) => joiner.id === id));

  function addJoiner(key: string | null) {
    const outsider = eligible.find(({ id, side }) => side + id === key);
    if (outsider) setJoiners([...joiners, asJoiner(outsider)]);
  }
  function submit() {
    const sideOf = (id: string) => candidates.find((agent) => agent.id === id)?.side;
    start.mutate({
      roundId,
      leavers,
      joiners: joiners.map(({ id, side, carriesOver, formerAnswer, lists }) => ({
        agentId: id,
        side,
        preferences: carriesOver ? undefined : preferencesWithin(lists, side, sideOf),
        countsFormerAnswer: carriesOver && formerAnswer !== undefined,
      })),
      settings: keepsFloor ? {} : { floor: null },
    });
  }
  return (
    <Form error={start.error} className="space-y-6" onSubmit={submit}>
      <Card
        title="Who leaves"
        description={inactive.length > 0 && 'Those who are no longer active are filled in.'}
      >
        <ChosenAgents
          label={`Person or ${names.project.singular} leaving`}
          agents={members}
          value={leavers}
          onChange={setLeavers}
        />
      </Card>
      <Card
        title="Who joins"
        description={`Add a new person or ${names.project.singular} to the roster first. A person takes a free seat, and a new team is made of those who are free.`}
      >
        <div className="space-y-3">
          <ComboBox
            label={`Person or ${names.project.singular} joining`}
            placeholder="Search by name"
            options={eligible.map(({ id, name, side }) => ({
              value: side + id,
              label: distinctName({ id, name }),
              description: capitalise(names[side].singular),
            }))}
            value={null}
            onChange={addJoiner}
          />
          {joiners.map((joiner, index) => (
            <JoinerFields
              key={joiner.id}
              {...{ joiner, candidates }}
              onChange={(changed) =>
                setJoiners(changed ? joiners.with(index, changed) : joiners.toSpliced(index, 1))
              }
            />
          ))}
        </div>
      </Card>
      {floor !== null && (
        <Checkbox
          label={`Keep the minimum satisfaction of ${percent(floor, 1)}`}
          hint="Nobody has ranked a newcomer, so a minimum can keep them out."
          checked={keepsFloor}
          onChange={({ target }) => setKeepsFloor(target.checked)}
        />
      )}
      <FormError />
      <Button
        type="submit"
        variant="primary"
        disabled={leavers.length + joiners.length === 0}
        pending={start.isPending || start.isSuccess}
      >
        Fill the gaps
      </Button>
    </Form>
  );
}
