'use client';

import { useState } from 'react';
import { PersonPicker } from '@/components/people/person-picker';
import type { FormValues } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { SelectField } from '@/components/ui/select-field';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation } from '@/lib/client/use-api';
import { createProjectOp, updateProjectOp, type Project } from '@/lib/domain/api/projects';
import { PRIORITY_NAMES } from '@/lib/domain/rules/word-rules';
import { PRIORITIES, type Priority } from '@/lib/sheets/needs';
import { ProjectNeeds } from './project-needs';

const PRIORITY_OPTIONS = PRIORITIES.map((value) => ({ value, label: PRIORITY_NAMES[value] }));

export function ProjectDialog({ project, onClose }: { project?: Project; onClose: () => void }) {
  const names = useSideNames();
  const [ownerId, setOwnerId] = useState(project?.owner?.id ?? null);
  const [needs, setNeeds] = useState(project?.needs ?? []);
  const create = useApiMutation(createProjectOp, { onSuccess: onClose });
  const update = useApiMutation(updateProjectOp, { onSuccess: onClose });

  function submit({ text, words }: FormValues) {
    const fields = {
      name: text('name'),
      description: text('description'),
      skills: words('skills'),
      seats: Number(text('seats')),
      minTeam: Number(text('minTeam')),
      priority: text('priority') as Priority,
      needs,
      ownerId,
    };
    if (project) update.mutate({ projectId: project.id, ...fields });
    else create.mutate(fields);
  }

  return (
    <FormDialog
      title={project ? `Edit ${project.name}` : `New ${names.project.singular}`}
      submitLabel={project ? 'Save' : `Add ${names.project.singular}`}
      status={project ? update : create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={project?.name} maxLength={200} required />
      <TextArea
        label="Description"
        name="description"
        defaultValue={project?.description}
        maxLength={4000}
        hint="People read this while they rank."
      />
      <PersonPicker
        label="Owner"
        name="ownerId"
        hint="Gives its preferences and sees its score."
        value={ownerId}
        onChange={setOwnerId}
      />
      <TextField
        label="Skills"
        name="skills"
        defaultValue={project?.skills.join(', ')}
        hint="Separated by commas. They only describe it: to require one, add a need."
      />
      <div className="grid grid-cols-2 gap-4">
        <TextField
          label="Seats"
          name="seats"
          type="number"
          min={1}
          defaultValue={project?.seats ?? 1}
          hint={`For ${names.engineer.plural}.`}
          required
        />
        <TextField
          label="Smallest team"
          name="minTeam"
          type="number"
          min={1}
          defaultValue={project?.minTeam ?? 1}
          hint="With fewer, it does not run."
          required
        />
      </div>
      <SelectField
        label="Priority"
        name="priority"
        options={PRIORITY_OPTIONS}
        defaultValue={project?.priority}
        hint="High is favoured when not all can run. Must run is never left unstaffed."
      />
      <ProjectNeeds needs={needs} onChange={setNeeds} />
    </FormDialog>
  );
}
