'use client';

import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import type { previewRosterOp } from '@/lib/domain/api/imports';
import type { OutputOf } from '@/lib/domain/api/operation';

export function RosterChanges({
  preview: { people, projects, changes },
}: {
  preview: OutputOf<typeof previewRosterOp>;
}) {
  const names = useSideNames();
  const total = people.added + people.changed + projects.added + projects.changed;
  return (
    <>
      <div className="grid grid-cols-2 gap-3 lg:grid-cols-4">
        <Stat label="New people" value={people.added} />
        <Stat label={`New ${names.project.plural}`} value={projects.added} />
        <Stat label="Changed" value={people.changed + projects.changed} />
        <Stat label="Unchanged" value={people.unchanged + projects.unchanged} />
      </div>
      {changes.length > 0 && (
        <Card
          flush
          title="What would change"
          description="Anyone who is not in the file stays as they are. A blank cell changes nothing, except in a column that is made a tag."
        >
          <RowList label="Changes">
            {changes.map(({ name, isNew, lines }, index) => (
              <ListRow
                key={index}
                title={name}
                detail={lines.join(' · ')}
                badges={<Badge tone={isNew ? 'success' : 'warning'}>{isNew ? 'New' : 'Changed'}</Badge>}
              />
            ))}
          </RowList>
          {total > changes.length && (
            <p className="border-t px-4 py-3 text-sm text-muted sm:px-5">
              And {(total - changes.length).toLocaleString('en')} more.
            </p>
          )}
        </Card>
      )}
    </>
  );
}
