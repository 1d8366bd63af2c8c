import { RunComparison } from '@/components/comparisons/run-comparison';
import { MOST_COMPARED, runsPath } from '@/components/runs/run-paths';
import { ButtonLink } from '@/components/ui/button-link';
import { EmptyState } from '@/components/ui/empty-state';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';
import { runOfRound } from '@/lib/web/admin-run';

export const metadata = { title: 'Compare runs' };

export default async function ComparePage(
  props: RoundPageProps & { searchParams: Promise<{ run?: string | string[] }> },
) {
  const round = await adminRound(props);
  const ids = [...new Set([(await props.searchParams).run ?? []].flat())].slice(0, MOST_COMPARED);
  const runs = (await Promise.all(ids.map((id) => runOfRound(round.id, id))))
    .flatMap(({ summary, progress, ...run }) => (summary ? { ...run, summary } : []))
    .sort((one, other) => one.number - other.number);
  if (runs.length < 2) {
    const action = <ButtonLink href={runsPath(round.id)}>See the runs</ButtonLink>;
    return <EmptyState title="Choose at least two finished runs to compare" action={action} />;
  }
  return <RunComparison key={ids.join()} runs={runs} />;
}
