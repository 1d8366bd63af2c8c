'use client';

import { Inbox } from 'lucide-react';
import { useState } from 'react';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { CopyField } from '@/components/ui/copy-field';
import type { Column } from '@/components/ui/data-rows';
import { DataTable } from '@/components/ui/data-table';
import { Dialog } from '@/components/ui/dialog';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import type { Tone } from '@/components/ui/tone';
import { useAddressedList } from '@/lib/client/use-addressed-list';
import { useApiMutation } from '@/lib/client/use-api';
import { listMailOp, MAIL_STATES, retryMailOp, type Mail } from '@/lib/domain/api/records';

const STATES: Record<Mail['state'], { label: string; tone: Tone }> = {
  queued: { label: 'Waiting', tone: 'accent' },
  sent: { label: 'Sent', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
  unsent: { label: 'Not sent', tone: 'neutral' },
  dropped: { label: 'No longer needed', tone: 'neutral' },
};

const COLUMNS: Column<Mail>[] = [
  { header: 'Subject', sort: 'subject', className: 'font-medium', cell: ({ subject }) => subject },
  { header: 'To', sort: 'to', className: 'max-md:basis-full', cell: ({ to }) => to.name },
  {
    header: 'State',
    sort: 'state',
    filters: [
      {
        name: 'state',
        label: 'State',
        all: 'All mail',
        options: MAIL_STATES.map((state) => [state, STATES[state].label]),
      },
    ],
    className: 'whitespace-nowrap',
    cell: ({ state }) => <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>,
  },
  {
    header: 'When',
    sort: 'at',
    startsDescending: true,
    className: 'whitespace-nowrap text-muted',
    cell: ({ createdAt }) => <LocalTime value={createdAt} />,
  },
];

export function Outbox({ isDemo }: { isDemo: boolean }) {
  const list = useAddressedList(listMailOp, ['state']);
  const mail = list.query;
  const retry = useApiMutation(retryMailOp);
  const [shown, setShown] = useState<Mail>();

  return (
    <div className="space-y-6">
      <PageHeader title="Mail" description="Invitations, notices and reminders, and what became of each." />
      {mail.data?.hasMailServer === false && (
        <Alert tone={isDemo ? 'info' : 'warning'}>
          {isDemo
            ? 'The demo sends nothing. Read here what people would have got.'
            : 'No mail server is set, so nothing is sent. Rounds work without one; to send mail, ask IT to set SMTP_URL.'}
        </Alert>
      )}
      {mail.data?.hasMailServer && mail.data.notSent > 0 && (
        <Alert
          tone="warning"
          actions={
            <Button size="sm" pending={retry.isPending} onClick={() => retry.mutate({})}>
              Retry the last week’s
            </Button>
          }
        >
          {retry.error?.message ?? `${mail.data.notSent} could not be sent.`}
        </Alert>
      )}
      <DataTable
        label="Mail"
        list={list}
        search={{ label: 'Search mail', placeholder: 'Name, address or subject' }}
        columns={COLUMNS}
        idOf={({ id }) => id}
        action={(item) => (
          <Button size="sm" aria-label={`Read the mail to ${item.to.name}`} onClick={() => setShown(item)}>
            Read
          </Button>
        )}
        empty={<EmptyState icon={<Inbox />} title="No mail here" />}
      />
      {shown && (
        <Dialog
          open
          onClose={() => setShown(undefined)}
          title={shown.subject}
          description={`To ${shown.to.name}, ${shown.to.email ?? 'no address'}`}
        >
          <div className="space-y-4">
            {shown.state === 'dropped' && (
              <Alert>
                This was not sent. By its turn it was no longer true, or another mail had said the same.
              </Alert>
            )}
            <p className="whitespace-pre-wrap">{shown.body}</p>
            {shown.state === 'queued' && (
              <p className="text-sm text-muted">It is checked and worded again when it leaves.</p>
            )}
            {shown.link ? (
              <CopyField label="Link" value={shown.link} />
            ) : (
              <p className="text-sm text-muted">Its one-time link is not kept.</p>
            )}
            {shown.error && !isDemo && <Alert tone="warning">{shown.error}</Alert>}
          </div>
        </Dialog>
      )}
    </div>
  );
}
