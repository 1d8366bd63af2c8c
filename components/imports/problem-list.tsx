'use client';

import { useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListRow, RowList } from '@/components/ui/list-row';
import type { Verdict } from '@/lib/domain/api/imports';
import { capitalise, countOf } from '@/lib/domain/side-names';
import { describePlace } from '@/lib/sheets/problems';

const FIRST_SHOWN = 8;

export function ProblemList({ verdict: { problems, errors, warnings } }: { verdict: Verdict }) {
  const [showsAll, setShowsAll] = useState(false);
  if (problems.length === 0) return null;
  const shown = showsAll ? problems : problems.slice(0, FIRST_SHOWN);
  const hasOneFile = new Set(problems.map(({ file }) => file)).size === 1;
  const counts = [
    errors > 0 && countOf(errors, { singular: 'error', plural: 'errors' }),
    warnings > 0 && countOf(warnings, { singular: 'warning', plural: 'warnings' }),
  ];
  const advice =
    errors > 0
      ? 'Nothing can be imported until the errors are settled, here or in the file.'
      : 'These do not stop the import.';
  return (
    <Card flush title={counts.filter(Boolean).join(' and ')} description={advice}>
      <RowList label="Problems">
        {shown.map(({ severity, message, file, ...place }, index) => (
          <ListRow
            key={index}
            title={<span className="font-normal">{message}</span>}
            detail={
              hasOneFile && place.row ? capitalise(describePlace(place)) : describePlace({ file, ...place })
            }
            badges={<Badge tone={severity === 'error' ? 'danger' : 'warning'}>{capitalise(severity)}</Badge>}
          />
        ))}
      </RowList>
      {shown.length < errors + warnings && (
        <div className="border-t px-4 py-3 text-sm text-muted sm:px-5">
          {shown.length < problems.length ? (
            <Button size="sm" onClick={() => setShowsAll(true)}>
              Show {problems.length - shown.length} more
            </Button>
          ) : (
            `And ${(errors + warnings - shown.length).toLocaleString('en')} more.`
          )}
        </div>
      )}
    </Card>
  );
}
