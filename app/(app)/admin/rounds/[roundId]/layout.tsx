import type { ReactNode } from 'react';
import { RoundActions } from '@/components/rounds/round-actions';
import { RoundBadge, RoundDate } from '@/components/rounds/round-badge';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

const TABS = [
  ['', 'Overview'],
  ['/participants', 'Who takes part'],
  ['/import', 'Import and export'],
  ['/setup', 'Set-up'],
  ['/rules', 'Rules'],
  ['/runs', 'Runs'],
  ['/publication', 'Publication'],
];

export default async function RoundLayout(props: RoundPageProps & { children: ReactNode }) {
  const round = await adminRound(props);
  const items = TABS.map(([path, label]) => ({ href: `/admin/rounds/${round.id}${path}`, label }));
  return (
    <>
      <PageHeader
        back={{ href: '/admin', label: 'Rounds' }}
        title={round.name}
        badge={<RoundBadge state={round.state} />}
        description={<RoundDate round={round} />}
        actions={<RoundActions round={round} />}
        className="-mt-3"
      />
      <Tabs label="Round" items={items} className="-mt-2 mb-6" />
      {props.children}
    </>
  );
}
