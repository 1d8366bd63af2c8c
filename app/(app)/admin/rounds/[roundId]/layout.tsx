import type { ReactNode } from 'react';
import { FollowRound } from '@/components/rounds/follow-round';
import { NextStep } from '@/components/rounds/next-step';
import { RoundActions } from '@/components/rounds/round-actions';
import { RoundBadge, RoundDate } from '@/components/rounds/round-badge';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { getRoundProgress } from '@/lib/server/rounds/get-round-progress';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';
import { pageActor } from '@/lib/web/page-actor';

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
  const progress = await getRoundProgress(await pageActor('admin'), { roundId: round.id });
  const items = TABS.map(([path, label]) => ({ href: `/admin/rounds/${round.id}${path}`, label }));
  return (
    <>
      <FollowRound shown={round} />
      <PageHeader
        back={{ href: '/admin', label: 'Rounds' }}
        title={round.name}
        badge={<RoundBadge round={round} />}
        description={<RoundDate round={round} />}
        actions={
          <RoundActions round={round} canCancel={!progress.wasPublished && round.state !== 'cancelled'} />
        }
        className="-mt-3"
      />
      <Tabs label="Round" items={items} className="-mt-2 mb-6" />
      <NextStep roundId={round.id} initial={progress} />
      {props.children}
    </>
  );
}
