'use client';

import { Plus, Users } from 'lucide-react';
import { useState } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { AgentLink } from '@/components/roster/agent-link';
import { LeaverNotice } from '@/components/roster/leaver-notice';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import type { Column } from '@/components/ui/data-rows';
import { DataTable } from '@/components/ui/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { useSideNames } from '@/lib/client/side-names';
import { useAddressedList } from '@/lib/client/use-addressed-list';
import { useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { ROLES } from '@/lib/domain/actor';
import { listPeopleOp, listTagsOp, type Person } from '@/lib/domain/api/people';
import { capitalise, countOf, PEOPLE, roleName, type SideNames } from '@/lib/domain/side-names';
import { BULK_CHANGES } from './bulk-changes';
import { InviteEveryoneDialog } from './invite-everyone-dialog';
import { PersonActions } from './person-actions';
import { RoleBadges, STATUS_LABELS, StatusBadge, TagBadges } from './person-badges';
import { PersonDialog } from './person-dialog';

const columnsOf = (names: SideNames, tags: string[]): Column<Person>[] => [
  {
    header: 'Name',
    sort: 'name',
    className: 'md:w-1/4',
    cell: (person) => (
      <>
        <div className="font-medium">
          <AgentLink to="people" agent={person} />
        </div>
        <div className="text-muted">{person.email}</div>
      </>
    ),
  },
  {
    header: 'Title',
    sort: 'title',
    className: 'text-muted max-md:basis-full md:w-1/5',
    cell: ({ title, roles, presentProject, maxProjects }) =>
      [
        title,
        presentProject && `On ${presentProject.name}`,
        maxProjects && roles.includes('manager') && `Can lead ${countOf(maxProjects, names.project)}`,
      ]
        .filter(Boolean)
        .join(' · '),
  },
  {
    header: 'Roles',
    sort: 'roles',
    filters: [
      {
        name: 'role',
        label: 'Role',
        all: 'All roles',
        options: ROLES.map((role) => [role, capitalise(roleName(role, names))]),
      },
    ],
    cell: ({ roles }) => <RoleBadges roles={roles} />,
  },
  {
    header: 'Status',
    sort: 'status',
    filters: [{ name: 'status', label: 'Status', all: 'Any status', options: Object.entries(STATUS_LABELS) }],
    cell: (person) => <StatusBadge person={person} />,
  },
  {
    header: 'Tags',
    sort: 'tags',
    filters: [{ name: 'tag', label: 'Tag', all: 'Any tag', options: tags.map((tag) => [tag, tag]) }],
    className: 'md:w-1/4',
    cell: (person) => <TagBadges tags={person.tags} />,
  },
];

export function PeopleList({ hasMailServer }: { hasMailServer: boolean }) {
  const names = useSideNames();
  const list = useAddressedList(listPeopleOp, ['role', 'status', 'tag']);
  const tags = useApiQuery(listTagsOp, {}).data?.tags ?? [];
  const distinctName = useDistinctName();
  const [dialog, setDialog] = useState<'add' | 'invite'>();
  const [invitations, setInvitations] = useState<{ invited: number }>();
  const onClose = () => setDialog(undefined);

  return (
    <>
      <PageHeader
        title="People"
        description="Everyone who can take part in a round, or run one."
        actions={
          <>
            <ExportMenu exports={['roster']} />
            <Button onClick={() => setDialog('invite')}>Invite everyone</Button>
            <Button variant="primary" onClick={() => setDialog('add')}>
              <Plus /> Add person
            </Button>
          </>
        }
      />
      {invitations && (
        <Alert tone="success" className="mb-6">
          Invitations are queued for {countOf(invitations.invited, PEOPLE)}.
        </Alert>
      )}
      <LeaverNotice only={({ side }) => side !== 'project'} className="mb-4" />
      <DataTable
        label="People"
        list={list}
        search={{ label: 'Search people', placeholder: 'Name, email, title, skill, tag' }}
        columns={columnsOf(names, tags)}
        idOf={({ id }) => id}
        nameOf={distinctName}
        action={(person) => <PersonActions person={person} />}
        bulk={BULK_CHANGES}
        empty={<EmptyState icon={<Users />} title="Nobody yet" />}
      />
      {dialog === 'add' && <PersonDialog onClose={onClose} />}
      {dialog === 'invite' && (
        <InviteEveryoneDialog hasMailServer={hasMailServer} onMailed={setInvitations} onClose={onClose} />
      )}
    </>
  );
}
