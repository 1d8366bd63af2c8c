'use client';

import { FolderKanban, Plus } from 'lucide-react';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { Menu } from '@/components/ui/menu';
import { PageHeader } from '@/components/ui/page-header';
import { ListSearch } from '@/components/ui/list-filters';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { listProjectsOp, updateProjectOp, type Project } from '@/lib/domain/api/projects';
import { PRIORITY_NAMES, wordNeed } from '@/lib/domain/rules/word-rules';
import { capitalise, countOf, SEATS } from '@/lib/domain/side-names';
import { ProjectDialog } from './project-dialog';

export function ProjectList() {
  const { singular, plural } = useSideNames().project;
  const list = useListState();
  const projects = useApiQuery(listProjectsOp, list.request);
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
      <ListCard
        query={projects}
        onPageChange={list.setPage}
        toolbar={<ListSearch label={`Search ${plural}`} placeholder="Name or owner" list={list} />}
        empty={
          <EmptyState
            icon={<FolderKanban />}
            title={list.text ? 'Nothing matches' : `No ${plural} yet`}
            description="Add one, or import a roster."
          />
        }
      >
        {(items) => (
          <RowList label={capitalise(plural)}>
            {items.map((project) => (
              <ProjectRow key={project.id} project={project} />
            ))}
          </RowList>
        )}
      </ListCard>
      {adding && <ProjectDialog onClose={() => setAdding(false)} />}
    </>
  );
}

function ProjectRow({ project }: { project: Project }) {
  const [dialog, setDialog] = useState<'edit' | 'archive'>();
  const onClose = () => setDialog(undefined);
  const { id, name, description, seats, minTeam, priority, needs, owner, active } = project;
  const asked = [...(minTeam > 1 ? [`a team of ${minTeam} or more`] : []), ...needs.map(wordNeed)];
  const toggle = active ? 'Archive' : 'Restore';
  const items = [
    { label: 'Edit', onSelect: () => setDialog('edit') },
    { label: toggle, onSelect: () => setDialog('archive') },
  ];
  return (
    <ListRow
      title={name}
      detail={
        <>
          <span className="line-clamp-2">{description}</span>
          {asked.length > 0 && <span className="block text-ink">Needs {asked.join('; ')}.</span>}
        </>
      }
      badges={
        <>
          {priority !== 'normal' && (
            <Badge tone="accent">{priority === 'high' ? 'High priority' : PRIORITY_NAMES[priority]}</Badge>
          )}
          <Badge tone={owner ? 'neutral' : 'warning'}>{owner?.name ?? 'No owner'}</Badge>
          <Badge tone={active ? 'third' : 'neutral'}>{active ? countOf(seats, SEATS) : 'Archived'}</Badge>
        </>
      }
      action={
        <>
          <Menu label={`Actions for ${name}`} size="sm" items={items} />
          {dialog === 'edit' && <ProjectDialog project={project} onClose={onClose} />}
          {dialog === 'archive' && (
            <ConfirmOperation
              op={updateProjectOp}
              input={{ projectId: id, active: !active }}
              title={`${toggle} ${name}?`}
              description={
                active
                  ? 'It is withdrawn from open rounds. Past rounds stay as they were.'
                  : 'It can be added to rounds again.'
              }
              confirmLabel={toggle}
              onClose={onClose}
            />
          )}
        </>
      }
    />
  );
}
