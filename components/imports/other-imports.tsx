'use client';

import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { useApiQuery } from '@/lib/client/use-api';
import { listRoundsOp } from '@/lib/domain/api/rounds';

/** The ways to the imports that belong to a round. */
export function OtherImports() {
  const rounds = useApiQuery(listRoundsOp, {}).data?.items.filter(
    ({ state }) => state === 'draft' || state === 'open',
  );
  return (
    <div className="grid gap-6 md:grid-cols-2">
      <Card
        title="Preferences"
        description="Answers from a survey tool or a spreadsheet go into a draft or open round."
      >
        <div className="flex flex-wrap gap-2">
          {rounds?.slice(0, 4).map(({ id, name }) => (
            <ButtonLink key={id} href={`/admin/rounds/${id}/import`} className="max-w-full">
              <span className="truncate">Import into {name}</span>
            </ButtonLink>
          ))}
          {rounds?.length === 0 && <ButtonLink href="/admin">Draft a round first</ButtonLink>}
        </div>
      </Card>
      <Card
        title="A JSON file"
        description="A whole round in Tercet’s own JSON format, with its people and their answers."
      >
        <ButtonLink href="/admin/import/market">Import a JSON file</ButtonLink>
      </Card>
    </div>
  );
}
