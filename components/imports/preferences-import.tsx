'use client';

import { ExportMenu } from '@/components/exports/export-menu';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { useImport } from '@/lib/client/use-import';
import { importPreferencesOp, MAX_IMPORT_FILES, previewPreferencesOp } from '@/lib/domain/api/imports';
import { countOf } from '@/lib/domain/side-names';
import { AnswerChanges } from './answer-changes';
import { FileSource } from './file-source';
import { PreferenceQuestions, TableReadings } from './preference-readings';
import { PreviewFrame } from './preview-frame';

const ANSWERS = { singular: 'answer', plural: 'answers' };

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

  return (
    <PreviewFrame
      flow={flow}
      onConfirm={(fingerprint) => flow.confirm({ fingerprint })}
      confirmLabel={({ answers: { added, changed } }) =>
        added + changed > 0 ? `Import ${countOf(added + changed, ANSWERS)}` : null
      }
      questions={(preview) => <PreferenceQuestions preview={preview} choices={choices} choose={choose} />}
    >
      {(preview) => (
        <>
          {preview.errors === 0 && <AnswerChanges preview={preview} />}
          <TableReadings preview={preview} choices={choices} choose={choose} />
        </>
      )}
    </PreviewFrame>
  );
}
