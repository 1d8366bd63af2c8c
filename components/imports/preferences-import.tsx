'use client';

import { ExportMenu } from '@/components/exports/export-menu';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { RadioGroup } from '@/components/ui/radio-group';
import { useImport } from '@/lib/client/use-import';
import { importPreferencesOp, MAX_IMPORT_FILES, previewPreferencesOp } from '@/lib/domain/api/imports';
import { countOf } from '@/lib/domain/side-names';
import { COLUMN_USES, type ColumnUse, type Shape } from '@/lib/sheets/choices';
import { describePlace } from '@/lib/sheets/problems';
import { AnswerChanges } from './answer-changes';
import { ColumnMapping } from './column-mapping';
import { FileSource } from './file-source';
import { PreviewFrame } from './preview-frame';
import { asks, ReadingQuestions, withAnswer } from './reading-questions';

const ANSWERS = { singular: 'answer', plural: 'answers' };
const SHAPE_NAMES: Record<Shape, string> = {
  grid: 'a survey grid, with a column for each candidate',
  matrix: 'a matrix in which each row rates the columns',
  'choice-columns': 'a column for each choice',
  'ranking-cells': 'a whole ranking in each cell',
  'row-per-choice': 'one row for each choice',
};
const USE_LABELS: Record<ColumnUse, string> = {
  person: 'Who answered',
  ranking: 'Names, best first',
  veto: 'Names to rule out',
  choice: 'The row’s one choice',
  rank: 'Ranks, lowest is best',
  score: 'Scores, highest is best',
  ignore: 'Not used',
};
const USE_OPTIONS = [
  { value: '', label: 'As detected' },
  ...COLUMN_USES.map((value) => ({ value, label: USE_LABELS[value] })),
];
const BEST_ENDS = [
  { value: 'low', label: 'The lowest', hint: 'They are ranks: 1 is better than 2.' },
  { value: 'high', label: 'The highest', hint: 'They are scores: 5 is better than 4.' },
] as const;

export function PreferencesImport({ roundId }: { roundId: string }) {
  const flow = useImport({
    previewOp: previewPreferencesOp,
    importOp: importPreferencesOp,
    request: (files, choices) => ({ ...choices, files, roundId }),
  });
  const { choices, choose } = flow;
  const done = flow.importing.data?.answers;

  if (!flow.files) {
    return (
      <div className="space-y-6">
        {done && (
          <Alert tone="success" title={`Imported ${countOf(done.added + done.changed, ANSWERS)}`}>
            People see that their answers were imported, and can change them while the round is open.
          </Alert>
        )}
        <Card
          title="Import preferences"
          description="From Google Forms, Microsoft Forms, Qualtrics or a spreadsheet of your own, just as it was exported."
          actions={
            <ExportMenu
              label="Download"
              exports={['preferences-template', 'preferences']}
              roundId={roundId}
            />
          }
        >
          <FileSource formats="Excel, CSV or TSV" maxFiles={MAX_IMPORT_FILES} onFiles={flow.setFiles} />
        </Card>
      </div>
    );
  }

  function answerColumn(header: string, value: string) {
    const use = COLUMN_USES.find((one) => one === value);
    choose({ columns: withAnswer(choices.columns, (one) => one.header === header, use && { header, use }) });
  }

  return (
    <PreviewFrame
      flow={flow}
      onConfirm={(fingerprint) => flow.confirm({ fingerprint })}
      confirmLabel={({ answers: { added, changed } }) =>
        added + changed > 0 ? `Import ${countOf(added + changed, ANSWERS)}` : null
      }
      questions={(preview) => (
        <ReadingQuestions verdict={preview} choices={choices} choose={choose}>
          {(choices.best || asks(preview, 'best')) && (
            <RadioGroup
              label="Which number is best?"
              className="sm:col-span-2"
              options={BEST_ENDS}
              value={choices.best ?? null}
              onChange={(best) => choose({ best })}
            />
          )}
        </ReadingQuestions>
      )}
    >
      {(preview) => (
        <>
          {preview.errors === 0 && <AnswerChanges preview={preview} />}
          {preview.tables.map(({ file, sheet, headerRow, shape, columns }, index) => (
            <ColumnMapping
              key={index}
              title={`Columns of ${describePlace({ file, sheet })}`}
              description={
                shape
                  ? `Read as ${SHAPE_NAMES[shape]}. The header is in row ${headerRow}.`
                  : 'No preferences were found here.'
              }
              needsAttention={asks(preview, 'columns')}
              columns={columns.map(({ column, header, meaning }) => ({
                column,
                header,
                detail: meaning,
                value: choices.columns?.find((one) => one.header === header)?.use ?? '',
              }))}
              options={USE_OPTIONS}
              onChange={answerColumn}
            />
          ))}
        </>
      )}
    </PreviewFrame>
  );
}
