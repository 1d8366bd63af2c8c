'use client';

import { useState } from 'react';
import { agentPath, boardPath, runPath } from '@/components/runs/run-paths';
import { scoreText } from '@/components/runs/run-wording';
import { Score, SideDot } from '@/components/runs/score';
import { ButtonLink } from '@/components/ui/button-link';
import { Pagination } from '@/components/ui/pagination';
import { TextLink } from '@/components/ui/text-link';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { slicePage } from '@/lib/domain/api/paging';
import type { Run } from '@/lib/domain/api/run-fields';
import type { LetDown } from '@/lib/domain/api/run-reviews';
import type { RoundState } from '@/lib/domain/round-state';
import { canEdit } from '@/lib/domain/runs/run-uses';
import type { Disappointment } from './concerns';

const PAGE_SIZE = 4;

export function LetDownSection({ list, run, state }: { list: Disappointment; run: Run; state: RoundState }) {
  const [page, setPage] = useState(1);
  const { items, ...window } = slicePage(list.rows, { page, pageSize: PAGE_SIZE });
  return (
    <div className="space-y-3">
      <h3 className="font-semibold">{list.title}</h3>
      <ul aria-label={list.label} className="space-y-3">
        {items.map((row) => (
          <Row key={row.id} row={row} run={run} isEditable={canEdit(state, run)} />
        ))}
      </ul>
      <Pagination {...window} label={`${list.label}: pages`} onPageChange={setPage} />
    </div>
  );
}

function Row({ row, run, isEditable }: { row: LetDown; run: Run; isEditable: boolean }) {
  const name = useDistinctName()(row);
  const { id, side, placed, satisfaction, cause, wanted, lastRound } = row;
  const about = <span className="sr-only">: {name}</span>;
  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-1.5">
      <div className="min-w-0 flex-1 basis-72">
        <p className="flex flex-wrap items-center gap-x-2">
          <SideDot side={side} /> <TextLink href={agentPath(row)}>{name}</TextLink>
          {placed ? (
            <Score value={satisfaction} />
          ) : (
            <span className="font-semibold text-danger">Not placed</span>
          )}
          {lastRound && (
            <span className="text-muted">
              last round: {lastRound.placed ? scoreText(lastRound.satisfaction) : 'not placed'}
            </span>
          )}
        </p>
        {cause && <p className="pl-4 text-muted">{cause}</p>}
      </div>
      <div className="flex gap-2 empty:hidden max-sm:pl-4">
        {side !== 'project' && (
          <ButtonLink
            size="sm"
            href={`${runPath(run)}/why-not?person=${id}${wanted ? `&project=${wanted}` : ''}`}
          >
            Ask why not{about}
          </ButtonLink>
        )}
        {isEditable && (
          <ButtonLink size="sm" href={boardPath(run, row)}>
            {side === 'project' ? 'Change the team' : placed ? 'Move' : 'Place'}
            {about}
          </ButtonLink>
        )}
      </div>
    </li>
  );
}
