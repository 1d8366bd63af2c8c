'use client';

import { ScrollText } from 'lucide-react';
import { ExportMenu } from '@/components/exports/export-menu';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { ListSearch } from '@/components/ui/list-filters';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { listAuditOp, type AuditEvent } from '@/lib/domain/api/records';

export function AuditLog() {
  const list = useListState();
  const events = useApiQuery(listAuditOp, list.request);
  return (
    <>
      <PageHeader
        title="Audit log"
        description="Who did and viewed what. Nobody can change or delete an entry."
        actions={<ExportMenu exports={['audit']} />}
      />
      <ListCard
        query={events}
        onPageChange={list.setPage}
        toolbar={<ListSearch label="Search the log" placeholder="A name, a round or a deed" list={list} />}
        empty={<EmptyState icon={<ScrollText />} title="No entry matches" />}
      >
        {(items) => (
          <RowList label="Entries">
            {items.map((event) => (
              <EventRow key={event.id} event={event} />
            ))}
          </RowList>
        )}
      </ListCard>
    </>
  );
}

const inWords = (key: string) =>
  key.replace(/Id$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function EventRow({ event: { actor, description, subject, round, details, at } }: { event: AuditEvent }) {
  const facts = Object.entries(details)
    .filter(([, value]) => value !== null)
    .map(([key, value]) => `${inWords(key)}: ${String(value)}`);
  return (
    <ListRow
      title={
        <>
          {actor?.name ?? 'Tercet'} <span className="font-normal">{description}</span> {subject?.name}
        </>
      }
      detail={[round?.name, ...facts].filter(Boolean).join(' · ')}
      badges={
        <span className="text-sm text-muted">
          <LocalTime value={at} />
        </span>
      }
    />
  );
}
