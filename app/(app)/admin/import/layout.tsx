import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';

export default function ImportLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <PageHeader title="Import" description="Bring in the spreadsheets you already have." />
      {children}
    </>
  );
}
