import { notFound } from 'next/navigation';
import { SweepView } from '@/components/comparisons/sweep-view';
import { listRunsOp } from '@/lib/domain/api/runs';
import { listRuns } from '@/lib/server/runs/get-runs';
import { adminRound } from '@/lib/web/admin-round';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Sweep' };

export default async function SweepPage(props: { params: Promise<{ roundId: string; sweepId: string }> }) {
  await adminRound(props);
  const input = listRunsOp.input.safeParse(await props.params).data ?? notFound();
  const runs = await listRuns(await pageActor('admin'), input);
  return <SweepView roundId={input.roundId} sweep={runs.items[0]?.sweep ?? notFound()} initial={runs} />;
}
