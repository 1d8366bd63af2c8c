'use client';

import { useState, type ChangeEvent } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormError } from '@/components/ui/form';
import { TextArea } from '@/components/ui/text-area';
import { TextField } from '@/components/ui/text-field';
import { useApiMutation } from '@/lib/client/use-api';
import { updateProfileOp, type Profile } from '@/lib/domain/api/profile';
import { ProfileCard } from './profile-card';

export function ProfileForm({ profile }: { profile: Profile }) {
  const [typed, setTyped] = useState({
    title: profile.title,
    skills: profile.skills.join(', '),
    about: profile.about,
  });
  const update = useApiMutation(updateProfileOp);
  const fields = {
    ...typed,
    skills: typed.skills
      .split(',')
      .map((skill) => skill.trim())
      .filter(Boolean),
  };
  const bound = (name: keyof typeof typed) => ({
    value: typed[name],
    name,
    dir: 'auto',
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      setTyped({ ...typed, [name]: target.value });
      update.reset();
    },
  });
  return (
    <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
      <Card>
        <Form error={update.error} onSubmit={() => update.mutate(fields)}>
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
          {update.isSuccess && <Alert tone="success">Your profile is saved.</Alert>}
          <Button type="submit" variant="primary" pending={update.isPending}>
            Save profile
          </Button>
        </Form>
      </Card>
      <Card title="How others see you" description="To change your name, ask HR.">
        <ProfileCard profile={{ name: profile.name, ...fields }} tone="accent" />
      </Card>
    </div>
  );
}
