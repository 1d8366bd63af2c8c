import { ProfileForm } from '@/components/profile/profile-form';
import { PageHeader } from '@/components/ui/page-header';
import { getProfile } from '@/lib/server/profile/get-profile';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Profile' };

export default async function ProfilePage() {
  const profile = await getProfile(await pageActor());
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader title="Your profile" description="Colleagues see this when they rank you." />
      <ProfileForm profile={profile} />
    </div>
  );
}
