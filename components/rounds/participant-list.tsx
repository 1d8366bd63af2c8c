'use client';

import { Plus, Users } from 'lucide-react';
import { useState } from 'react';
import { AgentLink } from '@/components/roster/agent-link';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import type { Column } from '@/components/ui/data-rows';
import { DataTable } from '@/components/ui/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import type { Tone } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import { useAddressedList } from '@/lib/client/use-addressed-list';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listParticipantsOp, type Participant, type ParticipantStatus } from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { capitalise, countOf, SEATS, SIDES, type SideNames } from '@/lib/domain/side-names';
import { AddParticipantsDialog } from './add-participants-dialog';
import { bulkChangesIn, isEditable, ParticipantActions } from './participant-actions';

const STATUS_LOOKS: Record<ParticipantStatus, { label: string; tone: Tone }> = {
  silent: { label: 'No answer', tone: 'warning' },
  saved: { label: 'Answered', tone: 'accent' },
  confirmed: { label: 'Confirmed', tone: 'success' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
};

const columnsOf = (round: Round, names: SideNames): Column<Participant>[] => [
  {
    header: 'Name',
    sort: 'name',
    cell: ({ agentId: id, name, side, seats, personName }) => (
      <>
        <div className="font-medium">
          <AgentLink to={side === 'project' ? 'projects' : 'people'} agent={{ id, name }} />
        </div>
        {side === 'project' && (
          <div className="text-muted">
            {countOf(seats, SEATS)} · {personName ?? 'no owner'}
          </div>
        )}
      </>
    ),
  },
  {
    header: 'Side',
    sort: 'side',
    filters: [
      {
        name: 'side',
        label: 'Side',
        all: 'All sides',
        options: SIDES.map((side) => [side, capitalise(names[side].plural)]),
      },
    ],
    className: 'wrap-normal!',
    cell: ({ side }) => <Badge tone={SIDE_TONES[side]}>{capitalise(names[side].singular)}</Badge>,
  },
  {
    header: 'Answer',
    sort: 'status',
    filters: [
      {
        name: 'status',
        label: 'Answer',
        all: 'Any answer',
        options: Object.entries(STATUS_LOOKS).map(([status, { label }]) => [status, label]),
      },
      ...(round.minListLength
        ? [
            {
              name: 'onlyShort',
              label: 'Lists',
              all: 'Any length',
              options: [['true', 'Short lists'] as const],
            },
          ]
        : []),
    ],
    cell: ({ status, isShort, formerAnswer }) =>
      (round.state !== 'draft' || status !== 'silent' || formerAnswer) && (
        <div className="flex flex-wrap gap-1 whitespace-nowrap">
          <Badge tone={STATUS_LOOKS[status].tone}>{STATUS_LOOKS[status].label}</Badge>
          {isShort && <Badge tone="warning">Short lists</Badge>}
          {formerAnswer && <Badge>{formerAnswer.counts ? 'Former answer counts' : 'New owner'}</Badge>}
        </div>
      ),
  },
  {
    header: 'Saved',
    sort: 'savedAt',
    startsDescending: true,
    className: 'whitespace-nowrap text-muted',
    cell: ({ savedAt }) => savedAt && <LocalTime value={savedAt} />,
  },
];

export function ParticipantList({ round }: { round: Round }) {
  const names = useSideNames();
  const filters = round.minListLength
    ? (['side', 'status', 'onlyShort'] as const)
    : (['side', 'status'] as const);
  const list = useAddressedList(listParticipantsOp, [...filters], { roundId: round.id });
  const distinctName = useDistinctName();
  const nameOf = ({ agentId: id, name }: Participant) => distinctName({ id, name });
  const [adding, setAdding] = useState(false);
  return (
    <div className="space-y-4">
      {isEditable(round) && (
        <div className="flex justify-end">
          <Button onClick={() => setAdding(true)}>
            <Plus /> Add to round
          </Button>
        </div>
      )}
      <DataTable
        label="Who takes part"
        list={list}
        search={{ label: 'Search by name', placeholder: 'Name' }}
        columns={columnsOf(round, names)}
        idOf={({ agentId }) => agentId}
        nameOf={nameOf}
        action={(participant) => (
          <ParticipantActions round={round} participant={{ ...participant, name: nameOf(participant) }} />
        )}
        bulk={bulkChangesIn(round)}
        empty={<EmptyState icon={<Users />} title="Nobody here" />}
      />
      {adding && <AddParticipantsDialog roundId={round.id} onClose={() => setAdding(false)} />}
    </div>
  );
}
