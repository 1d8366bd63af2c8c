import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button-link';

export function DeadEnd({ title, message, action }: { title: string; message: string; action?: ReactNode }) {
  return (
    <div className="mx-auto max-w-md space-y-3 px-4 py-20 text-center">
      <h1 className="text-2xl font-semibold">{title}</h1>
      <p className="text-muted">{message}</p>
      <div className="flex justify-center gap-2 pt-3">
        <ButtonLink href="/">Go to your home page</ButtonLink>
        {action}
      </div>
    </div>
  );
}
