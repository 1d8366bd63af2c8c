import type { ReactNode } from 'react';
import { AdminTabs } from '@/components/shell/admin-tabs';
import { pageActor } from '@/lib/web/page-actor';

export default async function AdminLayout({ children }: { children: ReactNode }) {
  await pageActor('admin');
  return (
    <>
      <AdminTabs />
      {children}
    </>
  );
}
