import { Disclosure } from '@/components/ui/disclosure';
import type { Coverage } from '@/lib/domain/api/rule-fields';

const NAMES_IN_LINE = 6;

export function Covers({ covers }: { covers: Coverage | null }) {
  if (!covers) return null;
  const names = covers.names.join(', ');
  return covers.names.length > NAMES_IN_LINE ? (
    <Disclosure summary={covers.summary}>{names}</Disclosure>
  ) : (
    <p>
      {covers.summary} {names}
    </p>
  );
}
