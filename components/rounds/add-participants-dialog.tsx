'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { EmptyState } from '@/components/ui/empty-state';
import { ErrorAlert } from '@/components/ui/form';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { RadioGroup } from '@/components/ui/radio-group';
import { ListSearch } from '@/components/ui/list-filters';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { useListState } from '@/lib/client/use-list-state';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { listPeopleOp } from '@/lib/domain/api/people';
import { listProjectsOp } from '@/lib/domain/api/projects';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';

export function AddParticipantsDialog({ roundId, onClose }: { roundId: string; onClose: () => void }) {
  const names = useSideNames();
  const [side, setSide] = useState<Side>('engineer');
  return (
    <Dialog
      open
      onClose={onClose}
      title="Add to this round"
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <div className="space-y-4">
        <RadioGroup
          label="Side"
          hideLabel
          variant="segmented"
          value={side}
          onChange={setSide}
          options={SIDES.map((value) => ({ value, label: capitalise(names[value].plural) }))}
        />
        <Outsiders key={side} roundId={roundId} side={side} />
      </div>
    </Dialog>
  );
}

function Outsiders({ roundId, side }: { roundId: string; side: Side }) {
  const { plural } = useSideNames()[side];
  const list = useListState();
  const request = { ...list.request, pageSize: 6, active: true, notInRound: roundId };
  const outsiders = useApiQuery(
    side === 'project' ? listProjectsOp : listPeopleOp,
    side === 'project' ? request : { ...request, role: side },
  );
  const distinctName = useDistinctName();
  const change = useApiMutation(changeParticipantsOp);
  const toolbar = (
    <>
      <ListSearch label={`Search ${plural}`} placeholder="Name" list={list} />
      <Button
        disabled={!outsiders.data?.total || list.text !== ''}
        onClick={() => change.mutate({ roundId, addAll: [side] })}
      >
        Add all
      </Button>
    </>
  );
  return (
    <>
      <ErrorAlert error={change.error} />
      <ListCard<{ id: string; name: string }>
        query={outsiders}
        onPageChange={list.setPage}
        toolbar={toolbar}
        empty={<EmptyState title={`No more ${plural} to add`} />}
      >
        {(items) => (
          <RowList label="Not in this round">
            {items.map(({ id, name }) => (
              <ListRow
                key={id}
                title={distinctName({ id, name })}
                action={
                  <Button
                    size="sm"
                    aria-label={`Add ${distinctName({ id, name })}`}
                    onClick={() => change.mutate({ roundId, add: [{ agentId: id, side }] })}
                  >
                    Add
                  </Button>
                }
              />
            ))}
          </RowList>
        )}
      </ListCard>
    </>
  );
}
