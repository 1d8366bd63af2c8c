import { Badge } from '@/components/ui/badge';
import type { Run } from '@/lib/domain/api/run-fields';
import { statusOf } from './run-wording';

export function StatusBadge({ run }: { run: Run }) {
  const { label, tone } = statusOf(run);
  return <Badge tone={tone}>{label}</Badge>;
}

export function RunBadges({ run }: { run: Run }) {
  return (
    <>
      {run.published && <Badge tone="accent">Published</Badge>}
      {run.outdated && <Badge>Outdated</Badge>}
      {run.amends && <Badge>Amendment</Badge>}
      {run.kind === 'edited' && <Badge>Edited</Badge>}
      {run.summary?.stopped && <Badge>Stopped early</Badge>}
      {run.summary?.timedOut && <Badge>Out of time</Badge>}
      <StatusBadge run={run} />
    </>
  );
}
