'use client';

import { Users } from 'lucide-react';
import { EMPTY_SEATS } from '@/components/attention/concerns';
import { TeamNeeds } from '@/components/rules/team-needs';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { SearchField } from '@/components/ui/search-field';
import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { listRunTeamsOp, type ScoredAgent } from '@/lib/domain/api/run-reviews';
import { countOf } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { Score, SideDot } from './score';

export function TeamList({ runId, onPreview }: { runId: string; onPreview: (agentId: string) => void }) {
  const names = useSideNames();
  const list = useListState<{ order?: 'name' | 'lowest' }>();
  const teams = useApiQuery(listRunTeamsOp, { runId, pageSize: 9, ...list.request });

  const member = ({ id, name, satisfaction }: ScoredAgent, side: Side) => (
    <button
      key={id}
      type="button"
      onClick={() => onPreview(id)}
      className="flex min-h-8 w-full items-center gap-2 rounded-md px-2 text-left hover:bg-subtle"
    >
      <SideDot side={side} />
      <span className="min-w-0 flex-1">
        <span className={side === 'project' ? 'font-semibold' : 'text-sm'}>{name}</span>
        {side === 'manager' && <span className="ml-1 text-xs text-muted"> {names.manager.singular}</span>}
      </span>
      <Score value={satisfaction} />
    </button>
  );
  const toolbar = (
    <>
      <div>
        <h2 className="text-base font-semibold">Teams</h2>
        <p className="text-sm text-muted">Choose a name to preview what they will see.</p>
      </div>
      <SearchField
        label="Search the teams"
        placeholder="Name"
        className="self-center"
        value={list.text}
        onChange={({ target }) => list.setText(target.value)}
      />
      <SelectField
        label="Order"
        hideLabel
        className="self-center"
        options={[
          { value: 'name', label: 'By name' },
          { value: 'lowest', label: 'Lowest score first' },
        ]}
        onChange={({ target }) => list.setFilters({ order: target.value === 'lowest' ? 'lowest' : 'name' })}
      />
    </>
  );
  return (
    <ListCard
      query={teams}
      onPageChange={list.setPage}
      toolbar={toolbar}
      empty={<EmptyState icon={<Users />} title={list.text ? 'No team has that name in it' : 'No teams'} />}
    >
      {(items) => (
        <ul aria-label="Teams" className="grid gap-3 p-4 sm:grid-cols-2 lg:grid-cols-3">
          {items.map(({ project, manager, engineers, emptySeats, needs }) => (
            <li key={project.id} className="flex min-w-0 flex-col rounded-lg border">
              <div className="border-b p-1.5">{member(project, 'project')}</div>
              <div className="flex-1 p-1.5">
                {member(manager, 'manager')}
                {engineers.map((engineer) => member(engineer, 'engineer'))}
                {emptySeats > 0 && (
                  <p className="py-1.5 pl-6 text-sm text-muted">{countOf(emptySeats, EMPTY_SEATS)}</p>
                )}
              </div>
              <TeamNeeds needs={needs} />
            </li>
          ))}
        </ul>
      )}
    </ListCard>
  );
}
