import { ResultList } from '@/components/home/result-list';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { MAX_PAGE_SIZE } from '@/lib/domain/api/paging';
import { listMyRounds } from '@/lib/server/results/list-my-rounds';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Earlier results' };

export default async function ArchivePage() {
  const { items } = await listMyRounds(await pageActor(), {
    archived: true,
    page: 1,
    pageSize: MAX_PAGE_SIZE,
  });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        back={{ href: '/', label: 'Home' }}
        title="Earlier results"
        description="From rounds that HR has archived."
        className="-mt-3"
      />
      {items.length > 0 ? <ResultList parts={items} /> : <EmptyState title="You have none" />}
    </div>
  );
}
