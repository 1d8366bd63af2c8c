import type { Question, Run } from '@/lib/domain/api/run-fields';
import type { Side } from '@/lib/matching/market/types';
import { fromJson } from '../db';
import type { Prisma } from '../generated/client';

export interface Amendment {
  /** The version that it would replace. */
  publicationId: string;
  leavers: string[];
  joiners: { agentId: string; side: Side; seats: number }[];
  discarded?: boolean;
}

/** What `Run.context` holds. An edit or a retry of an amendment carries the amendment on. */
export interface RunContext {
  sweep?: NonNullable<Run['sweep']>;
  base?: NonNullable<Run['base']>;
  question?: Question;
  amendment?: Amendment;
}

export const contextOf = (run: { context: Prisma.JsonValue }) => fromJson<RunContext>(run.context);
