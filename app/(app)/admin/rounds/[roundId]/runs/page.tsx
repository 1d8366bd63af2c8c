import { RunsOverview } from '@/components/runs/runs-overview';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Runs' };

export default async function RunsPage(props: RoundPageProps) {
  return <RunsOverview round={await adminRound(props)} />;
}
