import { RoundDashboard } from '@/components/rounds/round-dashboard';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Round overview' };

export default async function OverviewPage(props: RoundPageProps) {
  return <RoundDashboard round={await adminRound(props)} />;
}
