'use client';

import { PersonPicker } from '@/components/people/person-picker';
import { FormDialog } from '@/components/ui/form-dialog';
import { GroupError } from '@/components/ui/group-error';
import { SelectField } from '@/components/ui/select-field';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { commaWords } from '@/lib/client/comma-words';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation } from '@/lib/client/use-api';
import { useEdit } from '@/lib/client/use-edit';
import { createProjectOp, editableProject, updateProjectOp, type Project } from '@/lib/domain/api/projects';
import { PRIORITY_NAMES } from '@/lib/domain/rules/word-rules';
import { PRIORITIES, type Priority } from '@/lib/sheets/needs';
import { ProjectNeeds } from './project-needs';

const PRIORITY_OPTIONS = PRIORITIES.map((value) => ({ value, label: PRIORITY_NAMES[value] }));

const typedOf = (project: Partial<Project>) => ({
  name: project.name ?? '',
  description: project.description ?? '',
  skills: project.skills?.join(', ') ?? '',
  seats: String(project.seats ?? 1),
  minTeam: String(project.minTeam ?? 1),
  priority: String(project.priority ?? 'normal'),
  needs: project.needs ?? [],
  ownerId: project.owner?.id ?? null,
});

const fieldsOf = (typed: ReturnType<typeof typedOf>) => ({
  ...typed,
  skills: commaWords(typed.skills),
  seats: Number(typed.seats),
  minTeam: Number(typed.minTeam),
  priority: typed.priority as Priority,
});

export function ProjectDialog({ project, onClose }: { project?: Project; onClose: () => void }) {
  const names = useSideNames();
  const create = useApiMutation(createProjectOp, { onSuccess: onClose });
  const edit = useEdit(updateProjectOp, {
    row: project ?? {},
    storedOf: editableProject,
    typedOf,
    fieldsOf,
    onSuccess: onClose,
  });

  return (
    <FormDialog
      title={project ? `Edit ${project.name}` : `New ${names.project.singular}`}
      submitLabel={project ? 'Save' : `Add ${names.project.singular}`}
      status={project ? edit : create}
      onSubmit={() => (project ? edit.save({ projectId: project.id }) : create.mutate(fieldsOf(edit.typed)))}
      onClose={onClose}
    >
      <TextField label="Name" {...edit.text('name')} maxLength={200} required />
      <TextArea
        label="Description"
        {...edit.text('description')}
        maxLength={4000}
        hint="People read this while they rank."
      />
      <PersonPicker
        label="Owner"
        name="ownerId"
        hint="Gives its preferences and sees its score."
        value={edit.typed.ownerId}
        onChange={(ownerId) => edit.set({ ownerId })}
      />
      <TextField
        label="Skills"
        {...edit.text('skills')}
        hint="Separated by commas. They only describe it: to require one, add a need."
      />
      <div className="grid grid-cols-2 gap-4">
        <TextField
          label="Seats"
          {...edit.text('seats')}
          type="number"
          min={1}
          hint={`For ${names.engineer.plural}.`}
          required
        />
        <TextField
          label="Smallest team"
          {...edit.text('minTeam')}
          type="number"
          min={1}
          hint="With fewer, it does not run."
          required
        />
      </div>
      <SelectField
        label="Priority"
        {...edit.text('priority')}
        options={PRIORITY_OPTIONS}
        hint="High is favoured when not all can run. Must run is never left unstaffed."
      />
      <ProjectNeeds needs={edit.typed.needs} onChange={(needs) => edit.set({ needs })} />
      <GroupError name="needs" />
    </FormDialog>
  );
}
