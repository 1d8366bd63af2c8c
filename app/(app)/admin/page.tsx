import { RoundList } from '@/components/rounds/round-list';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Rounds' };

export default async function RoundsPage({ searchParams }: { searchParams: Promise<{ archived?: string }> }) {
  await pageActor('admin');
  const archived = (await searchParams).archived !== undefined;
  return <RoundList key={String(archived)} archived={archived} />;
}
