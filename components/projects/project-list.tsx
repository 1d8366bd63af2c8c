'use client';

import { FolderKanban, Plus } from 'lucide-react';
import { useState } from 'react';
import { AddToRoundDialog } from '@/components/roster/add-to-round-dialog';
import { AgentLink } from '@/components/roster/agent-link';
import { LeaverNotice } from '@/components/roster/leaver-notice';
import { Badge } from '@/components/ui/badge';
import type { BulkAction } from '@/components/ui/bulk-bar';
import { Button } from '@/components/ui/button';
import type { Column } from '@/components/ui/data-rows';
import { DataTable } from '@/components/ui/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { useSideNames } from '@/lib/client/side-names';
import { useAddressedList } from '@/lib/client/use-addressed-list';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listProjectsOp, type Project } from '@/lib/domain/api/projects';
import { PRIORITY_NAMES, wordNeed } from '@/lib/domain/rules/word-rules';
import { capitalise, countOf, SEATS } from '@/lib/domain/side-names';
import { BulkActivityDialog, ProjectActions } from './project-actions';
import { ProjectDialog } from './project-dialog';

const COLUMNS: Column<Project>[] = [
  { header: 'Name', sort: 'name', className: 'md:w-2/5', cell: (project) => <Summary project={project} /> },
  {
    header: 'Owner',
    sort: 'owner',
    filters: [
      {
        name: 'hasOwner',
        label: 'Owner',
        all: 'Any owner',
        options: [
          ['false', 'No owner'],
          ['true', 'Has an owner'],
        ],
      },
    ],
    cell: ({ owner }) =>
      owner ? <AgentLink to="people" agent={owner} /> : <Badge tone="warning">No owner</Badge>,
  },
  {
    header: 'Seats',
    sort: 'seats',
    startsDescending: true,
    className: 'whitespace-nowrap text-muted tabular-nums',
    cell: ({ seats }) => countOf(seats, SEATS),
  },
  {
    header: 'Priority',
    sort: 'priority',
    startsDescending: true,
    filters: [
      { name: 'priority', label: 'Priority', all: 'Any priority', options: Object.entries(PRIORITY_NAMES) },
    ],
    className: 'whitespace-nowrap',
    cell: ({ priority }) =>
      priority !== 'normal' && (
        <Badge tone="accent">{priority === 'high' ? 'High priority' : PRIORITY_NAMES[priority]}</Badge>
      ),
  },
  {
    header: 'Status',
    sort: 'status',
    filters: [
      {
        name: 'active',
        label: 'Status',
        all: 'Any status',
        options: [
          ['true', 'Active'],
          ['false', 'Archived'],
        ],
      },
    ],
    className: 'whitespace-nowrap',
    cell: ({ active }) => (
      <Badge tone={active ? 'success' : 'neutral'}>{active ? 'Active' : 'Archived'}</Badge>
    ),
  },
];

const BULK_CHANGES: BulkAction[] = [
  { label: 'Add to a round', dialog: (props) => <AddToRoundDialog {...props} of="projects" /> },
  { label: 'Restore', dialog: (props) => <BulkActivityDialog {...props} active /> },
  { label: 'Archive', danger: true, dialog: (props) => <BulkActivityDialog {...props} active={false} /> },
];

export function ProjectList() {
  const { singular, plural } = useSideNames().project;
  const list = useAddressedList(listProjectsOp, ['hasOwner', 'priority', 'active']);
  const distinctName = useDistinctName();
  const [adding, setAdding] = useState(false);
  return (
    <>
      <PageHeader
        title={capitalise(plural)}
        description="What teams are formed for. Each has an owner and a number of seats."
        actions={
          <Button variant="primary" onClick={() => setAdding(true)}>
            <Plus /> Add {singular}
          </Button>
        }
      />
      <LeaverNotice only={({ side }) => side === 'project'} className="mb-4" />
      <DataTable
        label={capitalise(plural)}
        list={list}
        search={{ label: `Search ${plural}`, placeholder: 'Name, skill or owner' }}
        columns={COLUMNS}
        idOf={({ id }) => id}
        nameOf={distinctName}
        action={(project) => <ProjectActions project={project} />}
        bulk={BULK_CHANGES}
        empty={
          <EmptyState
            icon={<FolderKanban />}
            title={`No ${plural} yet`}
            description="Add one, or import a roster."
          />
        }
      />
      {adding && <ProjectDialog onClose={() => setAdding(false)} />}
    </>
  );
}

function Summary({ project }: { project: Project }) {
  const { description, minTeam, needs } = project;
  const asked = [...(minTeam > 1 ? [`a team of ${minTeam} or more`] : []), ...needs.map(wordNeed)];
  return (
    <>
      <div className="font-medium">
        <AgentLink to="projects" agent={project} />
      </div>
      <div className="line-clamp-2 text-muted">{description}</div>
      {asked.length > 0 && <div>Needs {asked.join('; ')}.</div>}
    </>
  );
}
