import { LockKeyhole, Mail } from 'lucide-react';
import { buttonClasses } from '@/components/ui/button-classes';
import { Card } from '@/components/ui/card';
import type { ResultView } from '@/lib/domain/api/results';

export function PrivateNoteCard({ note }: { note: string }) {
  return (
    <Card
      title="A note for you from HR"
      description={
        <span className="inline-flex items-center gap-1.5">
          <LockKeyhole aria-hidden className="size-3.5 shrink-0" /> Only you and HR admins can see it.
        </span>
      }
    >
      <p dir="auto" className="whitespace-pre-line wrap-anywhere">
        {note}
      </p>
    </Card>
  );
}

export function NoteFromHr({ view: { message, contact } }: { view: ResultView }) {
  return (
    <Card title={message ? 'A message from HR' : 'Whom to talk to'}>
      <div className="-mt-2 space-y-3">
        {message && (
          <p dir="auto" className="whitespace-pre-line wrap-anywhere">
            {message}
          </p>
        )}
        <p className="text-muted">
          {contact ? <bdi className="font-medium text-ink">{contact.name}</bdi> : 'HR'}
          {contact?.title && ` (${contact.title})`} can tell you more, and talk through what comes next.
        </p>
        {contact?.email && (
          <a
            href={`mailto:${encodeURIComponent(contact.email).replace('%40', '@')}`}
            className={buttonClasses({})}
          >
            <Mail /> Write to {contact.name}
          </a>
        )}
      </div>
    </Card>
  );
}
