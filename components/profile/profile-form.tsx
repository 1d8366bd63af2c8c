'use client';

import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormError } from '@/components/ui/form';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { commaWords } from '@/lib/client/comma-words';
import { useEdit } from '@/lib/client/use-edit';
import { updateProfileOp, type Profile } from '@/lib/domain/api/profile';
import { ProfileCard } from './profile-card';

const typedOf = ({ title, skills, about }: Profile) => ({ title, skills: skills.join(', '), about });
const fieldsOf = (typed: ReturnType<typeof typedOf>) => ({ ...typed, skills: commaWords(typed.skills) });

export function ProfileForm({ profile }: { profile: Profile }) {
  const edit = useEdit(updateProfileOp, { row: profile, typedOf, fieldsOf });
  const bound = (name: keyof typeof edit.typed) => ({ ...edit.text(name), dir: 'auto' });
  return (
    <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
      <Card>
        <Form error={edit.error} onSubmit={() => edit.save()}>
          <TextField label="Job title" maxLength={100} {...bound('title')} />
          <TextField
            label="Skills"
            hint="Separated by commas. People search and filter by them."
            {...bound('skills')}
          />
          <TextArea
            label="About me"
            hint="How you like to work, and what you would like to do next."
            rows={4}
            maxLength={1000}
            {...bound('about')}
          />
          <FormError />
          {edit.isSaved && <Alert tone="success">Your profile is saved.</Alert>}
          <Button type="submit" variant="primary" pending={edit.isPending}>
            Save profile
          </Button>
        </Form>
      </Card>
      <Card title="How others see you" description="To change your name, ask HR.">
        <ProfileCard profile={{ name: profile.name, ...fieldsOf(edit.typed) }} tone="accent" />
      </Card>
    </div>
  );
}
