'use client';

import { Plus, Users } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { RowList } from '@/components/ui/list-row';
import { SearchField } from '@/components/ui/search-field';
import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import {
  listParticipantsOp,
  PARTICIPANT_STATUSES,
  type ParticipantStatus,
} from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { AddParticipantsDialog } from './add-participants-dialog';
import { ParticipantRow, STATUS_LOOKS } from './participant-row';

export function ParticipantList({ round }: { round: Round }) {
  const names = useSideNames();
  const list = useListState<{ side?: Side; status?: ParticipantStatus }>();
  const participants = useApiQuery(listParticipantsOp, { roundId: round.id, ...list.request });
  const [adding, setAdding] = useState(false);
  const editable = round.state === 'draft' || round.state === 'open';

  const toolbar = (
    <>
      <SearchField
        label="Search by name"
        placeholder="Name"
        value={list.text}
        onChange={(event) => list.setText(event.target.value)}
      />
      <SelectField
        label="Side"
        hideLabel
        options={[
          { value: '', label: 'All sides' },
          ...SIDES.map((side) => ({ value: side, label: capitalise(names[side].plural) })),
        ]}
        onChange={({ target }) => list.setFilters({ side: SIDES.find((side) => side === target.value) })}
      />
      <SelectField
        label="Answer"
        hideLabel
        options={[
          { value: '', label: 'Any answer' },
          ...PARTICIPANT_STATUSES.map((value) => ({ value, label: STATUS_LOOKS[value].label })),
        ]}
        onChange={({ target }) =>
          list.setFilters({ status: PARTICIPANT_STATUSES.find((status) => status === target.value) })
        }
      />
    </>
  );
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-center justify-end gap-2 empty:hidden">
        {editable && (
          <Button onClick={() => setAdding(true)}>
            <Plus /> Add to round
          </Button>
        )}
      </div>
      <ListCard
        query={participants}
        onPageChange={list.setPage}
        toolbar={toolbar}
        empty={<EmptyState icon={<Users />} title="Nobody here" />}
      >
        {(items) => (
          <RowList label="Who takes part">
            {items.map((participant) => (
              <ParticipantRow
                key={participant.agentId}
                round={round}
                participant={participant}
                editable={editable}
              />
            ))}
          </RowList>
        )}
      </ListCard>
      {adding && <AddParticipantsDialog roundId={round.id} onClose={() => setAdding(false)} />}
    </div>
  );
}
