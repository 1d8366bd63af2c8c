import { notFound } from 'next/navigation';
import { agentInRound } from '@/lib/domain/api/answers';

export interface AgentPageProps {
  params: Promise<{ roundId: string; agentId: string }>;
}

/** The round and the agent that a page's address names. */
export const agentOfPage = async ({ params }: AgentPageProps) =>
  agentInRound.safeParse(await params).data ?? notFound();
