import { OtherImports } from '@/components/imports/other-imports';
import { RosterImport } from '@/components/imports/roster-import';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Import a roster' };

export default async function RosterImportPage() {
  await pageActor('admin');
  return (
    <RosterImport>
      <OtherImports />
    </RosterImport>
  );
}
