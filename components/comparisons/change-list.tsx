'use client';

import { ArrowRight, Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import { scoreText } from '@/components/runs/run-wording';
import { Gain, Score, SideDot } from '@/components/runs/score';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { RadioGroup } from '@/components/ui/radio-group';
import { SearchField } from '@/components/ui/search-field';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import type { OutputOf } from '@/lib/domain/api/operation';
import { CHANGE_KINDS, listRunChangesOp, type Change, type ChangeKind } from '@/lib/domain/api/run-reviews';
import { inPercent } from '@/lib/domain/runs/plain-words';
import { countOf } from '@/lib/domain/side-names';

const PAGE_SIZE = 10;
const VERBS = { moved: 'move', gained: 'gain', lost: 'lose' };

interface ChangeListProps {
  title: string;
  from: string;
  to: string;
  initially?: ChangeKind;
  /** Drawn above the list, from the same reply. */
  lead?: (changes: OutputOf<typeof listRunChangesOp>) => ReactNode;
}

export function ChangeList({ title, from, to, initially = 'moved', lead }: ChangeListProps) {
  const list = useListState({ show: initially });
  const changes = useApiQuery(listRunChangesOp, { runId: to, from, pageSize: PAGE_SIZE, ...list.request });
  const counts = changes.data?.counts;
  const toolbar = (
    <div className="flex flex-wrap items-center gap-3">
      <h2 className="mr-auto text-base font-semibold">{title}</h2>
      {Math.max(...Object.values(counts ?? {})) > PAGE_SIZE && (
        <SearchField
          label="Search the changes"
          placeholder="Name"
          className="max-sm:w-full"
          value={list.text}
          onChange={({ target }) => list.setText(target.value)}
        />
      )}
      {counts && (
        <RadioGroup
          label="Show those who"
          hideLabel
          variant="segmented"
          options={CHANGE_KINDS.map((value) => ({
            value,
            label: countOf(counts[value], { singular: `${VERBS[value]}s`, plural: VERBS[value] }),
          }))}
          value={list.request.show}
          onChange={(show) => list.setFilters({ show })}
        />
      )}
    </div>
  );
  return (
    <>
      {changes.data && lead?.(changes.data)}
      <ListCard
        query={changes}
        pagesLabel="Pages of changes"
        onPageChange={list.setPage}
        toolbar={toolbar}
        empty={
          <EmptyState
            icon={<Equal />}
            title={list.text ? 'Nobody by that name' : `Nobody ${VERBS[list.request.show]}s`}
          />
        }
      >
        {(items) => (
          <RowList label={title}>
            {items.map((change) => (
              <ChangeRow key={change.id} change={change} />
            ))}
          </RowList>
        )}
      </ListCard>
    </>
  );
}

function placeText({ side }: Change, standing: Change['before']): string {
  if (!standing) return 'Not in the round';
  const { project, projects, manager } = standing;
  if (!project || !manager) return side === 'project' ? 'Unstaffed' : 'Not placed';
  return {
    engineer: `${project.name} with ${manager.name}`,
    manager: projects.map(({ name }) => name).join(', '),
    project: `Led by ${manager.name}`,
  }[side];
}

const Becomes = () => (
  <ArrowRight role="img" aria-label="becomes" className="mx-1 inline size-3.5 align-[-2px]" />
);

/** The difference of the two figures as they are shown, unless that would hide it. */
function shownGain(before: number, after: number) {
  const whole = inPercent(after) - inPercent(before);
  return whole === 0 ? { value: after - before, digits: 1 } : { value: whole / 100 };
}

function ChangeRow({ change }: { change: Change }) {
  const { name, side, before, after } = change;
  const [was, is] = [placeText(change, before), placeText(change, after)];
  const [oldScore, newScore] = [before?.satisfaction ?? null, after?.satisfaction ?? null];
  return (
    <ListRow
      lead={<SideDot side={side} />}
      title={name}
      detail={
        was === is ? (
          `${is}, as before`
        ) : (
          <>
            {was} <Becomes /> <span className="text-ink">{is}</span>
          </>
        )
      }
      badges={
        <>
          <span className="text-sm text-muted tabular-nums empty:hidden">
            {before?.project && after?.project && newScore !== null && (
              <>
                {scoreText(oldScore)} <Becomes /> <Score value={newScore} />
              </>
            )}
          </span>
          <span className="w-10 sm:text-right">
            {oldScore !== null && newScore !== null && <Gain {...shownGain(oldScore, newScore)} />}
          </span>
        </>
      }
    />
  );
}
