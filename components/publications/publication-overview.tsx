'use client';

import { Send } from 'lucide-react';
import { useState } from 'react';
import { runPath } from '@/components/runs/run-paths';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { LocalTime } from '@/components/ui/local-time';
import { TextLink } from '@/components/ui/text-link';
import { useApiQuery } from '@/lib/client/use-api';
import { listPublicationsOp, type Publication } from '@/lib/domain/api/publications';
import type { Round } from '@/lib/domain/api/rounds';
import { AbandonAmendment } from './abandon-amendment';
import { CurrentPublication } from './current-publication';

const STATES = {
  current: <Badge tone="success">Current</Badge>,
  superseded: <Badge>Replaced</Badge>,
  withdrawn: <Badge tone="warning">Withdrawn</Badge>,
};

const listed = (label: string, agents: { name: string }[]) =>
  agents.length > 0 ? `${label}: ${agents.map(({ name }) => name).join(', ')}. ` : '';

export function PublicationOverview({ round }: { round: Round }) {
  const roundId = round.id;
  const [page, setPage] = useState(1);
  const versions = useApiQuery(listPublicationsOp, { roundId, page }, { gcTime: 0 });
  const { items = [], amendment } = versions.data ?? {};
  const current = items.find(({ state }) => state === 'current');

  return (
    <div className="space-y-6">
      {amendment && (
        <Alert
          tone="warning"
          title="An amendment is in preparation"
          actions={<AbandonAmendment roundId={roundId} />}
        >
          {listed('Leaving', amendment.leavers)}
          {listed('Joining', amendment.joiners)}
          Staff see nothing of it until you publish it.
        </Alert>
      )}
      {current && <CurrentPublication roundId={roundId} publication={current} canAmend={!amendment} />}
      <ListCard
        query={versions}
        onPageChange={setPage}
        toolbar={items.length > 0 && <h2 className="text-base font-semibold">Versions</h2>}
        empty={
          <EmptyState
            icon={<Send />}
            title="Nothing is published yet"
            description="Close the round, solve it, review a run’s teams and publish that run. Until then staff see no result."
          />
        }
      >
        {(shown) => (
          <RowList label="Versions">
            {shown.map((version) => (
              <ListRow
                key={version.id}
                title={`Version ${version.version}`}
                detail={<VersionDetail roundId={roundId} version={version} />}
                badges={STATES[version.state]}
              />
            ))}
          </RowList>
        )}
      </ListCard>
    </div>
  );
}

function VersionDetail({ roundId, version }: { roundId: string; version: Publication }) {
  const { run, publishedAt, publishedBy, withdrawnAt, acknowledgement } = version;
  return (
    <>
      <p>
        <TextLink href={runPath({ roundId, id: run.id })}>Run {run.number}</TextLink>, published{' '}
        <LocalTime value={publishedAt} />
        {publishedBy && ` by ${publishedBy}`}
        {withdrawnAt && (
          <>
            , withdrawn <LocalTime value={withdrawnAt} />
          </>
        )}
        .{run.amends && ' An amendment.'}
      </p>
      {acknowledgement && <p className="text-ink">Acknowledged: “{acknowledgement}”</p>}
    </>
  );
}
