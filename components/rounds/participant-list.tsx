'use client';

import { Plus, Users } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { RowList } from '@/components/ui/list-row';
import { ListFilter, ListSearch } from '@/components/ui/list-filters';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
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
  const list = useListState<{ side?: Side; status?: ParticipantStatus; onlyShort?: boolean }>();
  const participants = useApiQuery(listParticipantsOp, { roundId: round.id, ...list.request });
  const distinctName = useDistinctName();
  const [adding, setAdding] = useState(false);
  const editable = round.state === 'draft' || round.state === 'open';

  const toolbar = (
    <>
      <ListSearch label="Search by name" placeholder="Name" list={list} />
      <ListFilter
        label="Side"
        all="All sides"
        values={SIDES}
        labelOf={(side) => capitalise(names[side].plural)}
        onChange={(side) => list.setFilters({ side })}
      />
      <ListFilter
        label="Answer"
        all="Any answer"
        values={round.minListLength ? [...PARTICIPANT_STATUSES, 'short' as const] : PARTICIPANT_STATUSES}
        labelOf={(status) => (status === 'short' ? 'Short lists' : STATUS_LOOKS[status].label)}
        onChange={(status) =>
          list.setFilters(
            status === 'short' ? { status: undefined, onlyShort: true } : { status, onlyShort: undefined },
          )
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
                participant={{
                  ...participant,
                  name: distinctName({ id: participant.agentId, name: participant.name }),
                }}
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
