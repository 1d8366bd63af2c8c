'use client';

import { useEffect, useRef } from 'react';
import { publicationPath, runPath } from '@/components/runs/run-paths';
import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import { useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listLeaversOp } from '@/lib/domain/api/careers';
import { someNames } from './some-names';

/** More would make too long an address. Given none, the form starts with everyone who is deactivated. */
const MOST_IN_ADDRESS = 100;

/** Suggests an amendment for as long as a leaver is on a published team. `about` narrows it to one. */
export function LeaverNotice({ about, className }: { about?: string; className?: string }) {
  const { data } = useApiQuery(listLeaversOp, {}, { gcTime: 0 });
  const distinctName = useDistinctName();
  const leavers = data?.leavers.filter(({ id }) => id === (about ?? id));

  // A deactivation far down the table must not go by unseen.
  const notice = useRef<HTMLDivElement>(null);
  const [count, countBefore] = [leavers?.length, useRef<number>(undefined)];
  useEffect(() => {
    if (count && count > (countBefore.current ?? count)) notice.current?.scrollIntoView({ block: 'center' });
    countBefore.current = count;
  }, [count, countBefore]);

  if (!data?.round || !leavers?.length) return null;
  const { round, amendment } = data;
  const isOne = leavers.length === 1;
  const verb = leavers.every(({ side }) => side === 'project')
    ? `${isOne ? 'is' : 'are'} archived, but still staffed`
    : `${isOne ? 'has' : 'have'} left, but ${isOne ? 'is' : 'are'} still placed`;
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
        title={`${someNames(leavers.map(distinctName))} ${verb} in ${round.name}`}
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
