'use client';

import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormError } from '@/components/ui/form';
import { TextField } from '@/components/ui/text-field';
import { TimeZoneField } from '@/components/ui/time-zone-field';
import { useEdit } from '@/lib/client/use-edit';
import { updateOrganisationOp, type Organisation } from '@/lib/domain/api/organisation';
import { capitalise, SIDE_NAME_PRESETS, SIDES } from '@/lib/domain/side-names';
import { MOST_PROJECTS_LED } from '@/lib/sheets/needs';

const SIDE_PARTS = { engineer: 'Team member', manager: 'Team leader', project: 'What a team works on' };

export function OrganisationForm({ organisation }: { organisation: Organisation }) {
  const edit = useEdit(updateOrganisationOp, {
    row: organisation,
    typedOf: (stored) => ({ ...stored, maxProjects: String(stored.maxProjects) }),
    fieldsOf: (typed) => ({ ...typed, maxProjects: Number(typed.maxProjects) }),
  });
  const { sideNames, timeZone } = edit.typed;
  const { manager, project } = organisation.sideNames;

  return (
    <Form error={edit.error} className="space-y-6" onSubmit={() => edit.save()}>
      <Card title="Organisation">
        <div className="space-y-4">
          <TextField label="Name" {...edit.text('name')} required />
          <TimeZoneField
            value={timeZone}
            onChange={(zone) => edit.set({ timeZone: zone })}
            hint="New rounds are scheduled in this zone."
          />
          <TextField
            label={`${capitalise(project.plural)} that each ${manager.singular} can lead`}
            {...edit.text('maxProjects')}
            type="number"
            min={1}
            max={MOST_PROJECTS_LED}
            hint="Unless they have a number of their own, under People."
            required
          />
        </div>
      </Card>
      <Card
        title="What you call the three sides"
        description="Used on every page, mail and export. Write them as they stand in the middle of a sentence."
      >
        <div className="space-y-4">
          <div role="group" aria-label="Presets" className="flex flex-wrap gap-2">
            {Object.entries(SIDE_NAME_PRESETS).map(([label, preset]) => (
              <Button key={label} size="sm" onClick={() => edit.set({ sideNames: preset })}>
                {label}
              </Button>
            ))}
          </div>
          {SIDES.map((side) => (
            <div key={side} className="grid gap-3 sm:grid-cols-2">
              {(['singular', 'plural'] as const).map((number) => (
                <TextField
                  key={number}
                  label={`${SIDE_PARTS[side]}, ${number}`}
                  name={`sideNames.${side}.${number}`}
                  value={sideNames[side][number]}
                  onChange={({ target }) =>
                    edit.set({
                      sideNames: { ...sideNames, [side]: { ...sideNames[side], [number]: target.value } },
                    })
                  }
                  maxLength={40}
                  required
                />
              ))}
            </div>
          ))}
        </div>
      </Card>
      <FormError />
      {edit.isSaved && <Alert tone="success">Saved.</Alert>}
      <Button type="submit" variant="primary" pending={edit.isPending}>
        Save settings
      </Button>
    </Form>
  );
}
