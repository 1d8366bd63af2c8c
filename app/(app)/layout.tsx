import type { ReactNode } from 'react';
import { AppHeader } from '@/components/shell/app-header';
import { SideNamesProvider } from '@/components/shell/side-names-provider';
import { getMe } from '@/lib/server/accounts/get-me';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { pageActor } from '@/lib/web/page-actor';

export default async function AppLayout({ children }: { children: ReactNode }) {
  const [{ id, name, roles }, organisation] = await Promise.all([
    getMe(await pageActor()),
    readOrganisation(),
  ]);
  return (
    <SideNamesProvider names={organisation.sideNames}>
      <a
        href="#content"
        className="sr-only z-50 rounded-md bg-raised focus:not-sr-only focus:absolute focus:m-2 focus:p-3"
      >
        Skip to content
      </a>
      <AppHeader me={{ id, name, roles }} organisation={organisation.name} />
      {/* A page that is a working surface marks itself `data-wide`. */}
      <main
        id="content"
        className="mx-auto max-w-6xl px-4 py-6 has-[>[data-wide]]:max-w-none has-[>[data-wide]]:py-3 sm:px-6 sm:py-8"
      >
        {children}
      </main>
    </SideNamesProvider>
  );
}
