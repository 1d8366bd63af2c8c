import { OrganisationForm } from '@/components/organisation/organisation-form';
import { PageHeader } from '@/components/ui/page-header';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Settings' };

export default async function SettingsPage() {
  await pageActor('admin');
  return (
    <div className="max-w-2xl">
      <PageHeader title="Settings" />
      <OrganisationForm organisation={await readOrganisation()} />
    </div>
  );
}
