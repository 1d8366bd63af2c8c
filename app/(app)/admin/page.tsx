import { RoundList } from '@/components/rounds/round-list';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Rounds' };

export default async function RoundsPage() {
  await pageActor('admin');
  return <RoundList />;
}
