'use client';

import type { ReactNode } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { LeaverNotice } from '@/components/roster/leaver-notice';
import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import { useImport } from '@/lib/client/use-import';
import { importRosterOp, previewRosterOp } from '@/lib/domain/api/imports';
import { capitalise, countOf, PEOPLE } from '@/lib/domain/side-names';
import { ROSTER_USES, type RosterUse } from '@/lib/sheets/choices';
import { quote } from '@/lib/sheets/problems';
import { ColumnMapping } from './column-mapping';
import { FileSource } from './file-source';
import { PreviewFrame } from './preview-frame';
import { asks, withAnswer } from './reading-questions';
import { RosterChanges } from './roster-changes';
import { RosterQuestions } from './roster-questions';
import { SkillNeeds } from './skill-needs';

const USE_LABELS: Partial<Record<RosterUse, string>> = {
  firstName: 'First name',
  lastName: 'Last name',
  preferredName: 'Preferred name',
  about: 'About or description',
  inactive: 'Has left, or leaving date',
  tags: 'A list of tags',
  maxProjects: 'How many they can lead',
  presentProject: 'Present team',
  minTeam: 'Smallest team',
  tag: 'Make it a tag',
  ignore: 'Not used',
};
const USE_OPTIONS = ROSTER_USES.map((value) => ({ value, label: USE_LABELS[value] ?? capitalise(value) }));
const SHEET_OPTIONS = [
  { value: '', label: 'Sheet as detected' },
  { value: 'read', label: 'Read this sheet' },
  { value: 'ignore', label: 'Leave this sheet out' },
] as const;
const ROWS = { singular: 'row', plural: 'rows' };

/** `children` are shown only until a file is chosen. */
export function RosterImport({ children }: { children: ReactNode }) {
  const names = useSideNames();
  const flow = useImport({
    previewOp: previewRosterOp,
    importOp: importRosterOp,
    request: ([file], choices) => ({ ...choices, file }),
  });
  const { choices, choose } = flow;
  const done = flow.importing.data;

  if (!flow.files) {
    return (
      <div className="space-y-6">
        {done && <LeaverNotice />}
        {done && (
          <Alert
            tone="success"
            title="The roster is imported"
            actions={
              <ButtonLink href="/admin/people" size="sm">
                See the people
              </ButtonLink>
            }
          >
            Added {countOf(done.people.added, PEOPLE)} and {countOf(done.projects.added, names.project)}, and
            changed {done.people.changed + done.projects.changed}. Nobody has been invited by this.
          </Alert>
        )}
        <Card
          title={`People and ${names.project.plural}`}
          description="One row for each, with a name and a role. Importing again updates them, and never adds anyone twice."
          actions={<ExportMenu label="Download" exports={['roster-template', 'roster']} />}
        >
          <FileSource formats="Excel, CSV or TSV" onFiles={flow.setFiles} />
        </Card>
        {children}
      </div>
    );
  }

  function answerSheet(sheet: string, value: string) {
    const use = SHEET_OPTIONS.find((one) => one.value === value)?.value || undefined;
    choose({ sheets: withAnswer(choices.sheets, (one) => one.sheet === sheet, use && { sheet, use }) });
  }
  function answerColumn(header: string, value: string) {
    const use = ROSTER_USES.find((one) => one === value) ?? 'ignore';
    choose({ columns: withAnswer(choices.columns, (one) => one.header === header, { header, use }) });
  }

  return (
    <PreviewFrame
      flow={flow}
      onConfirm={(fingerprint) => flow.confirm({ fingerprint })}
      confirmLabel={({ people, projects }) => {
        const rows = people.added + people.changed + projects.added + projects.changed;
        return rows > 0 ? `Import ${countOf(rows, ROWS)}` : null;
      }}
      questions={(verdict) => <RosterQuestions {...{ verdict, choices, choose }} />}
    >
      {(preview) => (
        <>
          {preview.sheets.map(({ sheet, headerRow, skipped, columns }) => (
            <ColumnMapping
              key={sheet ?? ''}
              title={sheet ? `Sheet ${quote(sheet)}` : 'Columns'}
              description={
                skipped ??
                `${columns.filter(({ use }) => use !== 'ignore').length} of ${columns.length} columns are used. The header is in row ${headerRow}. Any column about people can become a tag, which only HR sees.`
              }
              needsAttention={
                asks(preview, 'columns') || columns.some(({ use, example }) => use === 'ignore' && example)
              }
              sheet={
                sheet && preview.sheets.length > 1
                  ? {
                      label: `How to read sheet ${quote(sheet)}`,
                      options: SHEET_OPTIONS,
                      value: choices.sheets?.find((one) => one.sheet === sheet)?.use ?? '',
                      onChange: (value) => answerSheet(sheet, value),
                    }
                  : undefined
              }
              columns={columns.map(({ column, header, example, use }) => ({
                column,
                header,
                key: header,
                options: USE_OPTIONS,
                detail: example ? `Such as ${quote(example)}` : 'Empty',
                value: choices.columns?.find((one) => one.header === header)?.use ?? use,
              }))}
              onChange={answerColumn}
            />
          ))}
          {preview.errors === 0 && preview.skillOffers.length > 0 && (
            <SkillNeeds
              offers={preview.skillOffers}
              chosen={choices.skillNeeds ?? []}
              onChange={(skillNeeds) => choose({ skillNeeds })}
            />
          )}
          {preview.errors === 0 && <RosterChanges preview={preview} />}
        </>
      )}
    </PreviewFrame>
  );
}
