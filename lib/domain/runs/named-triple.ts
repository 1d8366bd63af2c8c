import type { BlockingTriple } from '@/lib/matching/check/blocking-triples';
import type { NamedTriple } from '../api/run-reviews';

export const namedTriple = (
  triple: BlockingTriple,
  named: (id: string) => { id: string; name: string },
): NamedTriple => ({
  ...triple,
  engineer: named(triple.engineer),
  manager: named(triple.manager),
  project: named(triple.project),
  replaces: triple.replaces === null ? null : named(triple.replaces),
});
