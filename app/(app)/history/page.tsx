import { HistoryList } from '@/components/history/history-list';
import { PageHeader } from '@/components/ui/page-header';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Past rounds' };

export default async function HistoryPage() {
  await pageActor('manager');
  return (
    <>
      <PageHeader title="Past rounds" description="Who was on which team, under the names of the day." />
      <HistoryList />
    </>
  );
}
