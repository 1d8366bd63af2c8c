import { cache } from 'react';
import { inRound } from '@/lib/domain/api/rounds';
import { getRound } from '@/lib/server/rounds/get-round';
import { notFound } from 'next/navigation';
import { orNotFound, pageActor } from './page-actor';

export interface RoundPageProps {
  params: Promise<{ roundId: string }>;
}

const load = cache(async (roundId: string) => {
  const actor = await pageActor('admin');
  return orNotFound(getRound(actor, inRound.safeParse({ roundId }).data ?? notFound()));
});

/** The round of an admin's page, read once for the layout and the page together. */
export const adminRound = async ({ params }: RoundPageProps) => load((await params).roundId);
