'use client';

import { useState } from 'react';
import { ProjectPicker } from '@/components/projects/project-picker';
import { Checkbox } from '@/components/ui/checkbox';
import { Disclosure } from '@/components/ui/disclosure';
import type { FormValues } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation } from '@/lib/client/use-api';
import { ROLES } from '@/lib/domain/actor';
import { createPersonOp, updatePersonOp, type Person } from '@/lib/domain/api/people';
import { capitalise, roleName } from '@/lib/domain/side-names';
import { MOST_PROJECTS_LED } from '@/lib/sheets/needs';
import { joinWords, splitWords } from '@/lib/sheets/roster/word-list';

export function PersonDialog({ person, onClose }: { person?: Person; onClose: () => void }) {
  const names = useSideNames();
  const [roles, setRoles] = useState(person?.roles ?? []);
  const [presentProjectId, setPresentProjectId] = useState(person?.presentProject?.id ?? null);
  const create = useApiMutation(createPersonOp, { onSuccess: onClose });
  const update = useApiMutation(updatePersonOp, { onSuccess: onClose });

  function submit({ text, optional, words }: FormValues) {
    const fields = {
      name: text('name'),
      email: optional('email'),
      roles: ROLES.filter((role) => roles.includes(role)),
      externalId: optional('externalId'),
      title: text('title'),
      skills: words('skills'),
      about: text('about'),
      tags: splitWords(text('tags')),
      presentProjectId,
      ...(roles.includes('manager') && { maxProjects: Number(text('maxProjects')) || null }),
    };
    if (person) update.mutate({ personId: person.id, ...fields });
    else create.mutate(fields);
  }

  return (
    <FormDialog
      title={person ? `Edit ${person.name}` : 'Add a person'}
      submitLabel={person ? 'Save' : 'Add person'}
      status={person ? update : create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={person?.name} maxLength={200} required />
      <TextField
        label="Email"
        name="email"
        type="email"
        defaultValue={person?.email ?? ''}
        hint="They sign in with it."
      />
      <fieldset>
        <legend className="mb-1.5 text-sm font-medium">Roles</legend>
        <div className="grid grid-cols-2 gap-2">
          {ROLES.map((role) => (
            <Checkbox
              key={role}
              name="roles"
              value={role}
              label={capitalise(roleName(role, names))}
              checked={roles.includes(role)}
              onChange={({ target }) =>
                setRoles(target.checked ? [...roles, role] : roles.filter((one) => one !== role))
              }
            />
          ))}
        </div>
      </fieldset>
      <TextField
        label="Tags"
        name="tags"
        defaultValue={joinWords(person?.tags ?? [])}
        hint="Such as “Clearance; Office: London”. A need can count them, and only HR sees them."
      />
      {roles.includes('manager') && (
        <TextField
          label={`${capitalise(names.project.plural)} they can lead`}
          name="maxProjects"
          type="number"
          min={1}
          max={MOST_PROJECTS_LED}
          defaultValue={person?.maxProjects ?? ''}
          hint="Leave it blank for the number in Settings."
        />
      )}
      {(roles.includes('engineer') || roles.includes('manager')) && (
        <ProjectPicker
          label={`Present ${names.project.singular}`}
          name="presentProjectId"
          hint="For keeping people on their team. Leave it blank to go by the last published round."
          value={presentProjectId}
          onChange={setPresentProjectId}
        />
      )}
      <Disclosure summary="Profile and staff id">
        <div className="space-y-4">
          <TextField label="Job title" name="title" defaultValue={person?.title} maxLength={100} />
          <TextField
            label="Skills"
            name="skills"
            defaultValue={person?.skills.join(', ')}
            hint="Separated by commas."
          />
          <TextArea label="About" name="about" defaultValue={person?.about} maxLength={1000} />
          <TextField
            label="Staff id"
            name="externalId"
            defaultValue={person?.externalId ?? ''}
            hint="Imports recognise people by it."
          />
        </div>
      </Disclosure>
    </FormDialog>
  );
}
