'use client';

import { ChevronRight } from 'lucide-react';
import { ROLE_TONES } from '@/components/shell/side-tones';
import { Avatar } from '@/components/ui/avatar';
import { ErrorAlert, Form } from '@/components/ui/form';
import { useSignIn } from '@/lib/client/use-sign-in';
import type { Role } from '@/lib/domain/actor';
import { roleName, type SideNames } from '@/lib/domain/side-names';

const PARTS: Record<Role, string> = {
  admin: 'closes the round, solves it and publishes',
  engineer: 'ranks people and work, and sees a score',
  manager: 'ranks a team, and reviews past rounds',
  owner: 'answers for the work they own',
};

interface DemoPersonasProps {
  personas: { id: string; name: string; role: Role }[];
  sideNames: SideNames;
  next: string;
}

export function DemoPersonas({ personas, sideNames, next }: DemoPersonasProps) {
  const { signIn, error, pending } = useSignIn(next);
  return (
    <div className="space-y-2">
      {personas.map(({ id, name, role }) => (
        <Form key={role} onSubmit={() => signIn({ personId: id })}>
          <button
            type="submit"
            disabled={pending}
            className="flex w-full cursor-pointer items-center gap-3 rounded-lg border p-3 text-left hover:bg-subtle"
          >
            <Avatar name={name} tone={ROLE_TONES[role]} />
            <span className="min-w-0 flex-1">
              <span className="block font-medium">Continue as {roleName(role, sideNames)}</span>
              <span className="block text-sm text-muted">
                {name} {PARTS[role]}
              </span>
            </span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
          </button>
        </Form>
      ))}
      <ErrorAlert error={error} />
    </div>
  );
}
