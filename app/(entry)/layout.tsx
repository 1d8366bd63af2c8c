import type { ReactNode } from 'react';
import { Logo } from '@/components/ui/logo';

export default function EntryLayout({ children }: { children: ReactNode }) {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col gap-6 px-4 py-10 sm:justify-center">
      <div className="flex justify-center">
        <Logo />
      </div>
      {children}
    </main>
  );
}
