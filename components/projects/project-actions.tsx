'use client';

import { useState } from 'react';
import { BulkReport } from '@/components/roster/bulk-report';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import type { BulkDialogProps } from '@/components/ui/bulk-bar';
import { Button } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import { useSideNames } from '@/lib/client/side-names';
import { setProjectsActiveOp, updateProjectOp, type Project } from '@/lib/domain/api/projects';
import { countOf } from '@/lib/domain/side-names';
import { ProjectDialog } from './project-dialog';

const activityChange = (active: boolean) =>
  active
    ? { verb: 'Restore', description: 'What is restored can be added to rounds again.' }
    : {
        verb: 'Archive',
        description: 'What is archived is withdrawn from open rounds. Past rounds stay as they were.',
      };

export function ProjectActions({ project, onOwnPage }: { project: Project; onOwnPage?: boolean }) {
  const [dialog, setDialog] = useState<'edit' | 'activity'>();
  const onClose = () => setDialog(undefined);
  const { id, name, active } = project;
  const { verb, description } = activityChange(!active);
  const items = [
    { label: 'Edit', onSelect: () => setDialog('edit') },
    { label: verb, onSelect: () => setDialog('activity') },
  ];
  return (
    <>
      {onOwnPage ? (
        items.map(({ label, onSelect }, index) => (
          <Button key={index} onClick={onSelect}>
            {label}
          </Button>
        ))
      ) : (
        <Menu label={`Actions for ${name}`} size="sm" items={items} />
      )}
      {dialog === 'edit' && <ProjectDialog project={project} onClose={onClose} />}
      {dialog === 'activity' && (
        <ConfirmOperation
          op={updateProjectOp}
          input={{ projectId: id, active: !active }}
          title={`${verb} ${name}?`}
          description={description}
          confirmLabel={verb}
          onClose={onClose}
        />
      )}
    </>
  );
}

export function BulkActivityDialog({ ids, active, onClose, onDone }: BulkDialogProps & { active: boolean }) {
  const noun = useSideNames().project;
  const { verb, description } = activityChange(active);
  return (
    <ConfirmOperation
      op={setProjectsActiveOp}
      input={{ projectIds: ids, active }}
      title={`${verb} ${countOf(ids.length, noun)}?`}
      description={description}
      confirmLabel={verb}
      onDone={(outcome) =>
        onDone(
          <BulkReport
            title={`${verb}d ${countOf(outcome.changed, noun)}.`}
            alreadySo={active ? 'Not archived' : 'Already archived'}
            outcome={outcome}
          />,
        )
      }
      onClose={onClose}
    />
  );
}
