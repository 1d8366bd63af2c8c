import { notFound } from 'next/navigation';
import { PastRound } from '@/components/history/past-round';
import { listHistoryOp } from '@/lib/domain/api/history';
import { inRound } from '@/lib/domain/api/rounds';
import { getPastRound } from '@/lib/server/history/get-past-round';
import type { RoundPageProps } from '@/lib/web/admin-round';
import { orNotFound, pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Past round' };

export default async function PastRoundPage({
  params,
  searchParams,
}: RoundPageProps & { searchParams: Promise<object> }) {
  const actor = await pageActor('manager');
  const past = await orNotFound(getPastRound(actor, inRound.safeParse(await params).data ?? notFound()));
  const search = listHistoryOp.input.safeParse(await searchParams).data?.search;
  return <PastRound past={past} initialSearch={search ?? ''} />;
}
