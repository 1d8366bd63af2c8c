import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { Stat } from '@/components/ui/stat';
import type { previewPreferencesOp } from '@/lib/domain/api/imports';
import type { OutputOf } from '@/lib/domain/api/operation';
import { AnswerExamples } from './answer-examples';

export function AnswerChanges({
  preview: { answers, examples, replaced },
}: {
  preview: OutputOf<typeof previewPreferencesOp>;
}) {
  return (
    <>
      <div className="grid grid-cols-3 gap-3">
        <Stat label="New" value={answers.added} />
        <Stat label="Replaced" value={answers.changed} tone={answers.changed > 0 ? 'warning' : undefined} />
        <Stat label="Same" value={answers.unchanged} />
      </div>
      <AnswerExamples examples={examples} />
      {replaced.length > 0 && (
        <Card
          flush
          title="What would be replaced"
          description="These have an answer already. Only the parts named here change."
        >
          <RowList label="Replaced answers">
            {replaced.map(({ name, isOwn, detail }, index) => (
              <ListRow
                key={index}
                title={name}
                detail={detail}
                badges={
                  <Badge tone={isOwn ? 'warning' : 'neutral'}>
                    {isOwn ? 'Their own answer' : 'Imported earlier'}
                  </Badge>
                }
              />
            ))}
          </RowList>
          {answers.changed > replaced.length && (
            <p className="border-t px-4 py-3 text-sm text-muted sm:px-5">
              And {(answers.changed - replaced.length).toLocaleString('en')} more.
            </p>
          )}
        </Card>
      )}
    </>
  );
}
