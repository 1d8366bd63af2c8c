import type { Answer, listCandidatesOp } from '@/lib/domain/api/answers';
import type { RequestOf } from '@/lib/domain/api/operation';
import type { Side } from '@/lib/matching/market/types';

export const PAGE_SIZE = 20;

export interface CandidateFilters {
  skills: string[];
  title: string;
  onlyNew: boolean;
  order: 'suggested' | 'name';
}

export const NO_FILTERS: CandidateFilters = { skills: [], title: '', onlyNew: false, order: 'suggested' };

/** With no third argument it is the first page as it opens, so that those who read it share one request. */
export const candidateRequest = (
  { round, agent }: Answer,
  side: Side,
  { skills, ...wanted } = { ...NO_FILTERS, search: '', page: 1 },
): RequestOf<typeof listCandidatesOp> => ({
  ...wanted,
  roundId: round.id,
  agentId: agent.id,
  side,
  skills: skills.join(),
  pageSize: PAGE_SIZE,
});
