'use client';

import { SIDE_TONES } from '@/components/shell/side-tones';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { useSideNames } from '@/lib/client/side-names';
import type { AnswersInWords } from '@/lib/domain/api/imports';
import { capitalise } from '@/lib/domain/side-names';

export function AnswerExamples({ examples }: { examples: AnswersInWords }) {
  const names = useSideNames();
  if (examples.length === 0) return null;
  return (
    <Card
      flush
      title="A few answers, as understood"
      description="Compare one with the file: the favourite should come first."
    >
      <RowList label="Examples">
        {examples.map(({ name, side, lines }, index) => (
          <ListRow
            key={index}
            title={name}
            detail={lines.map((line) => (
              <p key={line}>{line}</p>
            ))}
            badges={<Badge tone={SIDE_TONES[side]}>{capitalise(names[side].singular)}</Badge>}
          />
        ))}
      </RowList>
    </Card>
  );
}
