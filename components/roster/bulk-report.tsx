'use client';

import { Alert } from '@/components/ui/alert';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { BulkOutcome, SkipReason } from '@/lib/domain/api/bulk';
import type { SideNames } from '@/lib/domain/side-names';
import { MOST_TAGS } from '@/lib/sheets/needs';
import { someNames } from './some-names';

const reasonsIn = ({ engineer, manager }: SideNames, alreadySo: string): Record<SkipReason, string> => ({
  unknown: 'No longer on this list',
  erased: 'Erased',
  yourself: 'Your own account, which is left alone here',
  'already-so': alreadySo,
  'too-many-tags': `Already at ${MOST_TAGS} tags`,
  inactive: 'Deactivated or archived',
  'no-side': `Neither ${engineer.singular} nor ${manager.singular}`,

  'already-in': 'Already in the round',
  withdrawn: 'Withdrawn',
  answered: 'Already answered',
  'no-owner': 'No active owner to remind',
  'no-address': 'No email address',
});

interface BulkReportProps {
  /** What was done, as a sentence. */
  title: string;
  outcome: BulkOutcome;
  /** Why this change is needless for some. */
  alreadySo?: string;
  note?: string | false;
}

export function BulkReport({ title, outcome: { changed, skipped }, alreadySo = '', note }: BulkReportProps) {
  const distinctName = useDistinctName();
  const reasons = Object.entries(reasonsIn(useSideNames(), alreadySo)).flatMap(([reason, words]) => {
    const names = skipped.filter((one) => one.reason === reason).map(distinctName);
    return names.length > 0 ? `${words}: ${someNames(names)}.` : [];
  });
  const done = changed > 0 ? title : 'Nothing was done.';
  return (
    <Alert
      tone={skipped.length > 0 || note ? 'warning' : 'success'}
      title={skipped.length > 0 ? `${done} Skipped ${skipped.length.toLocaleString('en')}.` : done}
      className="wrap-anywhere"
    >
      {[...(note ? [note] : []), ...reasons].map((line) => (
        <p key={line}>{line}</p>
      ))}
    </Alert>
  );
}
