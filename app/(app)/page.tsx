import { Home } from '@/components/home/home';
import { MAX_PAGE_SIZE } from '@/lib/domain/api/paging';
import { getProfile } from '@/lib/server/profile/get-profile';
import { listMyRounds } from '@/lib/server/results/list-my-rounds';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Home' };

export default async function HomePage() {
  const actor = await pageActor();
  const [profile, { items, inArchive }] = await Promise.all([
    getProfile(actor),
    listMyRounds(actor, { page: 1, pageSize: MAX_PAGE_SIZE }),
  ]);
  return (
    <Home
      personId={actor.id}
      profile={profile}
      isAdmin={actor.roles.includes('admin')}
      parts={items}
      hasArchive={inArchive !== undefined}
    />
  );
}
