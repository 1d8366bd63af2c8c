import type { CompiledClause } from './compile-rules';

/** What a run was asked for, in HR's terms. It holds ids and no names or reasons. */
export interface Brief {
  clauses: CompiledClause[];
  /** A person and the project that they were on, for counting moves. */
  present: [string, string][];
}
