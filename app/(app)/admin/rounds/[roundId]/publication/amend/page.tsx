import { AmendmentForm } from '@/components/publications/amendment-form';
import { EmptyState } from '@/components/ui/empty-state';
import { listPublications } from '@/lib/server/publications/list-publications';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';
import { runOfRound } from '@/lib/web/admin-run';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Amend the publication' };

export default async function AmendPage(props: RoundPageProps) {
  const { id: roundId } = await adminRound(props);
  const { items } = await listPublications(await pageActor('admin'), { roundId, page: 1, pageSize: 1 });
  if (items[0]?.state !== 'current') return <EmptyState title="Only a published round can be amended" />;
  const { settings } = await runOfRound(roundId, items[0].run.id);
  return <AmendmentForm roundId={roundId} floor={settings.floor} />;
}
