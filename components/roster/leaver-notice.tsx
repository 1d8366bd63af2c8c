'use client';

import { useEffect, useRef } from 'react';
import { publicationPath, runPath } from '@/components/runs/run-paths';
import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import { useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listLeaversOp } from '@/lib/domain/api/careers';
import type { Side } from '@/lib/matching/market/types';
import { someNames } from './some-names';

/** More would make too long an address. Given none, the form starts with everyone who is deactivated. */
const MOST_IN_ADDRESS = 100;

interface LeaverNoticeProps {
  /** Narrows it to those whom the page is about. */
  only?: (leaver: { id: string; side: Side }) => boolean;
  className?: string;
}

/** Suggests an amendment for as long as a leaver is on a published team. */
export function LeaverNotice({ only = () => true, className }: LeaverNoticeProps) {
  const { data } = useApiQuery(listLeaversOp, {}, { gcTime: 0 });
  const distinctName = useDistinctName();
  const leavers = data?.leavers.filter(only);

  // A deactivation far down the table must not go by unseen.
  const notice = useRef<HTMLDivElement>(null);
  const countBefore = useRef<number>(undefined);
  const count = leavers?.length;
  useEffect(() => {
    if (count && count > (countBefore.current ?? count)) notice.current?.scrollIntoView({ block: 'center' });
    countBefore.current = count;
  }, [count]);

  if (!data?.round || !leavers?.length) return null;
  const { round, amendment } = data;
  const projects = leavers.filter(({ side }) => side === 'project').length;
  const plight =
    projects === leavers.length
      ? 'archived, but still staffed'
      : `deactivated${projects > 0 ? ' or archived' : ''}, but still placed`;
  const query =
    leavers.length > MOST_IN_ADDRESS ? '' : `?${leavers.map(({ id }) => `leaver=${id}`).join('&')}`;
  const [advice, step, href] = amendment
    ? [
        leavers.every(({ id }) => amendment.leaverIds.includes(id))
          ? 'The amendment in preparation puts that right, once you publish it.'
          : 'An amendment is in preparation that does not cover this. Publish or abandon it, and then amend again.',
        'Review the amendment',
        runPath({ roundId: round.id, id: amendment.runId }),
      ]
    : [
        'Staff still see the teams as they were. An amendment fills the gaps, and tells only those affected.',
        'Amend the round',
        `${publicationPath(round.id)}/amend${query}`,
      ];
  return (
    <div ref={notice} className={className}>
      <Alert
        tone="warning"
        title={`${someNames(leavers.map(distinctName))} ${leavers.length === 1 ? 'is' : 'are'} ${plight} in ${round.name}`}
        className="wrap-anywhere"
        actions={
          <ButtonLink size="sm" href={href}>
            {step}
          </ButtonLink>
        }
      >
        {advice}
      </Alert>
    </div>
  );
}
