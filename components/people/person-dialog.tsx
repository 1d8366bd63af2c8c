'use client';

import { ProjectPicker } from '@/components/projects/project-picker';
import { Checkbox } from '@/components/ui/checkbox';
import { Disclosure } from '@/components/ui/disclosure';
import { FormDialog } from '@/components/ui/form-dialog';
import { GroupError } from '@/components/ui/group-error';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { commaWords } from '@/lib/client/comma-words';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation } from '@/lib/client/use-api';
import { useEdit } from '@/lib/client/use-edit';
import { ROLES } from '@/lib/domain/actor';
import { createPersonOp, editablePerson, updatePersonOp, type Person } from '@/lib/domain/api/people';
import { capitalise, roleName } from '@/lib/domain/side-names';
import { MOST_PROJECTS_LED } from '@/lib/sheets/needs';
import { joinWords, splitWords } from '@/lib/sheets/roster/word-list';

const typedOf = (person: Partial<Person>) => ({
  name: person.name ?? '',
  email: person.email ?? '',
  roles: person.roles ?? [],
  externalId: person.externalId ?? '',
  title: person.title ?? '',
  skills: person.skills?.join(', ') ?? '',
  about: person.about ?? '',
  tags: joinWords(person.tags ?? []),
  presentProjectId: person.presentProject?.id ?? null,
  maxProjects: String(person.maxProjects ?? ''),
});

const fieldsOf = (typed: ReturnType<typeof typedOf>) => ({
  ...typed,
  email: typed.email.trim() || null,
  roles: ROLES.filter((role) => typed.roles.includes(role)),
  externalId: typed.externalId.trim() || null,
  skills: commaWords(typed.skills),
  tags: splitWords(typed.tags),
  maxProjects: typed.roles.includes('manager') ? Number(typed.maxProjects) || null : undefined,
});

export function PersonDialog({ person, onClose }: { person?: Person; onClose: () => void }) {
  const names = useSideNames();
  const create = useApiMutation(createPersonOp, { onSuccess: onClose });
  const edit = useEdit(updatePersonOp, {
    row: person ?? {},
    storedOf: editablePerson,
    typedOf,
    fieldsOf,
    onSuccess: onClose,
  });
  const { roles, presentProjectId } = edit.typed;

  return (
    <FormDialog
      title={person ? `Edit ${person.name}` : 'Add a person'}
      submitLabel={person ? 'Save' : 'Add person'}
      status={person ? edit : create}
      onSubmit={() => (person ? edit.save({ personId: person.id }) : create.mutate(fieldsOf(edit.typed)))}
      onClose={onClose}
    >
      <TextField label="Name" {...edit.text('name')} maxLength={200} required />
      <TextField label="Email" {...edit.text('email')} type="email" hint="They sign in with it." />
      <fieldset>
        <legend className="mb-1.5 text-sm font-medium">Roles</legend>
        <div className="grid grid-cols-2 gap-2">
          {ROLES.map((role) => (
            <Checkbox
              key={role}
              label={capitalise(roleName(role, names))}
              checked={roles.includes(role)}
              onChange={({ target }) =>
                edit.set({ roles: target.checked ? [...roles, role] : roles.filter((one) => one !== role) })
              }
            />
          ))}
        </div>
        <GroupError name="roles" />
      </fieldset>
      <TextField
        label="Tags"
        {...edit.text('tags')}
        hint="Such as “Clearance; Office: London”. A need can count them, and only HR sees them."
      />
      {roles.includes('manager') && (
        <TextField
          label={`${capitalise(names.project.plural)} they can lead`}
          {...edit.text('maxProjects')}
          type="number"
          min={1}
          max={MOST_PROJECTS_LED}
          hint="Leave it blank for the number in Settings."
        />
      )}
      {(roles.includes('engineer') || roles.includes('manager')) && (
        <ProjectPicker
          label={`Present ${names.project.singular}`}
          name="presentProjectId"
          hint="For keeping people on their team. Leave it blank to go by the last published round."
          value={presentProjectId}
          onChange={(id) => edit.set({ presentProjectId: id })}
        />
      )}
      <Disclosure summary="Profile and staff id">
        <div className="space-y-4">
          <TextField label="Job title" {...edit.text('title')} maxLength={100} />
          <TextField label="Skills" {...edit.text('skills')} hint="Separated by commas." />
          <TextArea label="About" {...edit.text('about')} maxLength={1000} />
          <TextField label="Staff id" {...edit.text('externalId')} hint="Imports recognise people by it." />
        </div>
      </Disclosure>
    </FormDialog>
  );
}
