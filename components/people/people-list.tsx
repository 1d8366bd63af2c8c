'use client';

import { Plus, Tag, Users } from 'lucide-react';
import { useState } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { ROLE_TONES } from '@/components/shell/side-tones';
import { Alert } from '@/components/ui/alert';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { PageHeader } from '@/components/ui/page-header';
import { ListFilter, ListSearch } from '@/components/ui/list-filters';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { ROLES, type Role } from '@/lib/domain/actor';
import { inviteEveryoneOp, listPeopleOp, type Person } from '@/lib/domain/api/people';
import { capitalise, countOf, PEOPLE, roleName } from '@/lib/domain/side-names';
import { InvitationLinksDialog } from './invitation-links-dialog';
import { PersonActions } from './person-actions';
import { PersonDialog } from './person-dialog';

const ACCOUNT_LABELS = { none: 'Not invited', invited: 'Invited', joined: 'Joined', erased: 'Erased' };

export function PeopleList({ hasMailServer }: { hasMailServer: boolean }) {
  const names = useSideNames();
  const list = useListState<{ role?: Role }>();
  const people = useApiQuery(listPeopleOp, list.request);
  const [dialog, setDialog] = useState<'add' | 'invite'>();
  const [invitations, setInvitations] = useState<{ invited: number }>();
  const onClose = () => setDialog(undefined);

  const toolbar = (
    <>
      <ListSearch label="Search people" placeholder="Name, email, title, skill, tag" list={list} />
      <ListFilter
        label="Role"
        all="All roles"
        values={ROLES}
        labelOf={(role) => capitalise(roleName(role, names))}
        onChange={(role) => list.setFilters({ role })}
      />
    </>
  );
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
      <ListCard
        query={people}
        onPageChange={list.setPage}
        toolbar={toolbar}
        empty={<EmptyState icon={<Users />} title="Nobody matches" />}
      >
        {(items) => (
          <RowList label="People">
            {items.map((person) => (
              <PersonRow key={person.id} person={person} />
            ))}
          </RowList>
        )}
      </ListCard>
      {dialog === 'add' && <PersonDialog onClose={onClose} />}
      {dialog === 'invite' && !hasMailServer && <InvitationLinksDialog onClose={onClose} />}
      {dialog === 'invite' && hasMailServer && (
        <ConfirmOperation
          op={inviteEveryoneOp}
          input={{}}
          title="Invite everyone?"
          description="Each active person gets a mail, unless they have joined or hold an invitation that still works."
          confirmLabel="Send invitations"
          onDone={setInvitations}
          onClose={onClose}
        />
      )}
    </>
  );
}

function PersonRow({ person }: { person: Person }) {
  const names = useSideNames();
  const { name, title, email, roles, active, account, tags, maxProjects, presentProject } = person;
  const facts = [
    title,
    email,
    presentProject && `On ${presentProject.name}`,
    maxProjects && roles.includes('manager') && `Can lead ${countOf(maxProjects, names.project)}`,
  ];
  return (
    <ListRow
      lead={<Avatar name={name} tone={roles[0] && ROLE_TONES[roles[0]]} />}
      title={name}
      detail={
        <>
          {facts.filter(Boolean).join(' · ')}
          {tags.length > 0 && (
            <ul aria-label="Tags" className="mt-1 flex flex-wrap gap-1">
              {tags.map((tag, index) => (
                <li key={index} className="min-w-0">
                  <Badge>
                    <Tag aria-hidden /> {tag}
                  </Badge>
                </li>
              ))}
            </ul>
          )}
        </>
      }
      badges={
        <>
          {roles.map((role) => (
            <Badge key={role} tone={ROLE_TONES[role]}>
              {capitalise(roleName(role, names))}
            </Badge>
          ))}
          <Badge tone={active && account === 'joined' ? 'success' : 'neutral'}>
            {active || account === 'erased' ? ACCOUNT_LABELS[account] : 'Deactivated'}
          </Badge>
        </>
      }
      action={<PersonActions person={person} />}
    />
  );
}
