'use client';

import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/text-link';
import type { Career } from '@/lib/domain/api/careers';
import { RoundsCard, RulesCard } from './career-cards';
import { LeaverNotice } from './leaver-notice';

interface CareerLayoutProps {
  agentId: string;
  career: Career;
  /** Those without a value are left out. */
  facts: [term: string, value: ReactNode][];
}

/** What a person's page and a project's share, under their headings. */
export function CareerLayout({ agentId, career, facts }: CareerLayoutProps) {
  return (
    <>
      <LeaverNotice only={({ id }) => id === agentId} className="mb-6" />
      <div className="grid items-start gap-6 lg:grid-cols-[20rem_1fr]">
        <Card title="On the roster">
          <dl className="space-y-3 text-sm wrap-anywhere">
            {facts
              .filter(([, value]) => Boolean(value))
              .map(([term, value]) => (
                <div key={term} className="space-y-0.5">
                  <dt className="text-muted">{term}</dt>
                  <dd className="whitespace-pre-line">{value}</dd>
                </div>
              ))}
          </dl>
          <p className="mt-4 border-t pt-4 text-sm">
            <TextLink href={`/admin/audit?search=${agentId}`}>Entries in the audit log</TextLink>
          </p>
        </Card>
        <div className="min-w-0 space-y-6">
          <RoundsCard agentId={agentId} rounds={career.rounds} />
          <RulesCard {...career} />
        </div>
      </div>
    </>
  );
}
