'use client';

import { ScrollText } from 'lucide-react';
import { ExportMenu } from '@/components/exports/export-menu';
import type { Column } from '@/components/ui/data-rows';
import { DataTable } from '@/components/ui/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { useSideNames } from '@/lib/client/side-names';
import { useAddressedList } from '@/lib/client/use-addressed-list';
import type { Named } from '@/lib/domain/api/answers';
import { listAuditOp, namedDetails, type AuditEvent } from '@/lib/domain/api/records';
import { AUDIT_ACTIONS } from '@/lib/domain/audit-actions';
import { alphabetically } from '@/lib/domain/name-order';
import { capitalise } from '@/lib/domain/side-names';

/** The log's words lead up to a name, which a filter does not have. */
function deedsIn(project: string) {
  const labels: Record<string, string> = {
    ...AUDIT_ACTIONS,
    'person.created': 'added a person',
    'person.updated': 'edited a person',
    'project.created': `added a ${project}`,
    'project.updated': `edited a ${project}`,
  };
  return Object.entries(labels)
    .map(([action, words]) => [action, capitalise(words.replace(/ (of|for|about)$/, '$& …'))] as const)
    .sort(([, one], [, other]) => alphabetically(one, other));
}

export function AuditLog({ rounds }: { rounds: Named[] }) {
  const names = useSideNames();
  const list = useAddressedList(listAuditOp, ['action', 'roundId']);
  const columns: Column<AuditEvent>[] = [
    {
      header: 'Who',
      sort: 'actor',
      className: 'font-medium md:w-1/6',
      cell: ({ actor }) => actor?.name ?? 'Tercet',
    },
    {
      header: 'What',
      sort: 'action',
      filters: [{ name: 'action', label: 'Deed', all: 'Any deed', options: deedsIn(names.project.singular) }],
      className: 'max-md:basis-full',
      cell: (event) => <Deed {...event} />,
    },
    {
      header: 'Round',
      sort: 'round',
      filters: [
        {
          name: 'roundId',
          label: 'Round',
          all: 'Any round',
          options: rounds.map(({ id, name }) => [id, name]),
        },
      ],
      className: 'text-muted md:w-1/5',
      cell: ({ round }) => round?.name,
    },
    {
      header: 'When',
      sort: 'at',
      startsDescending: true,
      className: 'whitespace-nowrap text-muted',
      cell: ({ at }) => <LocalTime value={at} />,
    },
  ];
  return (
    <>
      <PageHeader
        title="Audit log"
        description="Who did and viewed what. Nobody can change or delete an entry."
        actions={<ExportMenu exports={['audit']} />}
      />
      <DataTable
        label="Entries"
        list={list}
        search={{ label: 'Search the log', placeholder: 'A name, a round or a deed' }}
        columns={columns}
        idOf={({ id }) => String(id)}
        empty={<EmptyState icon={<ScrollText />} title="No entries yet" />}
      />
    </>
  );
}

const LABELS: Record<string, string> = { agentIds: 'about', runIds: 'runs' };
const inWords = (key: string) =>
  LABELS[key] ?? key.replace(/Id$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function Deed({ description, subject, ...event }: AuditEvent) {
  const facts = Object.entries(namedDetails(event))
    .map(([key, value]) => [inWords(key), [value].flat().join(', ')])
    .filter(([, value]) => value !== '')
    .map((fact) => fact.join(': '));
  return (
    <>
      {description} <span className="font-medium">{subject?.name}</span>
      <div className="text-muted">{facts.join(' · ')}</div>
    </>
  );
}
