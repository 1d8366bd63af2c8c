'use client';

import { Columns2, Shuffle, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { badNewsOf } from '@/components/attention/concerns';
import { Link } from '@/components/ui/link';
import { ButtonLink } from '@/components/ui/button-link';
import { Checkbox } from '@/components/ui/checkbox';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { LocalTime } from '@/components/ui/local-time';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { countOf } from '@/lib/domain/side-names';
import type { Run } from '@/lib/domain/api/run-fields';
import { averageOf } from '@/lib/domain/runs/averages';
import { RunBadges } from './run-badges';
import { comparePath, MOST_COMPARED, runPath, sweepPath } from './run-paths';
import { originText, runTitle, scoreText, settingsText } from './run-wording';
import { useRuns } from './use-runs';

export function RunList({ roundId }: { roundId: string }) {
  const [page, setPage] = useState(1);
  const [chosen, setChosen] = useState<string[]>([]);
  const runs = useRuns({ roundId, page, pageSize: 20 });

  const toolbar = runs.data && runs.data.total > 1 && (
    <div className="flex min-h-8 flex-wrap items-center justify-between gap-2">
      <h2 className="text-base font-semibold">Runs</h2>
      {chosen.length < 2 ? (
        <p className="text-sm text-muted">Tick up to {MOST_COMPARED} to compare them.</p>
      ) : (
        <ButtonLink size="sm" href={comparePath(roundId, chosen)}>
          <Columns2 /> Compare {chosen.length} runs
        </ButtonLink>
      )}
    </div>
  );
  const tickBox = ({ id, number, summary }: Run) => (
    <Checkbox
      label={`Compare run ${number}`}
      hideLabel
      checked={chosen.includes(id)}
      disabled={!summary?.valid || (chosen.length === MOST_COMPARED && !chosen.includes(id))}
      onChange={({ target }) =>
        setChosen(target.checked ? [...chosen, id] : chosen.filter((each) => each !== id))
      }
    />
  );
  return (
    <ListCard
      query={runs}
      onPageChange={setPage}
      toolbar={toolbar}
      empty={
        <EmptyState
          icon={<Shuffle />}
          title="No runs yet"
          description="Each solve is kept here as a run, so that you can compare before you publish."
        />
      }
    >
      {(items) => (
        <RowList label="Runs">
          {items.map((run) => (
            <ListRow
              key={run.id}
              lead={toolbar && tickBox(run)}
              title={<RunTitle run={run} />}
              detail={<RunDetail run={run} />}
              badges={<RunBadges run={run} />}
            />
          ))}
        </RowList>
      )}
    </ListCard>
  );
}

function RunTitle({ run }: { run: Run }) {
  const names = useSideNames();
  const { summary } = run;
  const news = summary?.valid ? badNewsOf(summary, names) : [];
  return (
    <>
      <Link href={runPath(run)} className="group rounded-md">
        <span className="text-accent group-hover:underline">{runTitle(run)}</span>
        {summary?.valid && (
          <span className="font-normal">
            {' '}
            · {scoreText(averageOf(summary), 1)} over all{' '}
            {countOf(summary.sides.engineer.count, names.engineer)}
          </span>
        )}
      </Link>
      {news.length > 0 && (
        <p className="flex gap-1.5 text-sm font-normal">
          <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-warning" /> {news.join(' · ')}
        </p>
      )}
    </>
  );
}

function RunDetail({ run }: { run: Run }) {
  return (
    <>
      {originText(run)}
      {settingsText(run)} · <LocalTime value={run.createdAt} />
      {run.sweep && (
        <>
          {' · '}
          <TextLink href={sweepPath(run.roundId, run.sweep.id)}>Sweep</TextLink>
        </>
      )}
    </>
  );
}
