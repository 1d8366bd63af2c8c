'use client';

import type { ReactNode } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import { useImport } from '@/lib/client/use-import';
import { importRosterOp, previewRosterOp } from '@/lib/domain/api/imports';
import { capitalise, countOf, PEOPLE, roleName } from '@/lib/domain/side-names';
import { GIVEN_ROLES, ROSTER_FIELDS, type RosterField } from '@/lib/sheets/choices';
import { quote } from '@/lib/sheets/problems';
import { ColumnMapping } from './column-mapping';
import { FileSource } from './file-source';
import { PreviewFrame } from './preview-frame';
import { asks, ReadingQuestions, textsAsked, withAnswer } from './reading-questions';
import { RosterChanges } from './roster-changes';

const FIELD_LABELS: Partial<Record<RosterField, string>> = {
  firstName: 'First name',
  lastName: 'Last name',
  preferredName: 'Preferred name',
  about: 'About or description',
  inactive: 'Has left, or leaving date',
};
const FIELD_OPTIONS = [
  ...ROSTER_FIELDS.map((value) => ({ value, label: FIELD_LABELS[value] ?? capitalise(value) })),
  { value: 'ignore', label: 'Not used' },
];
const SHEET_OPTIONS = [
  { value: '', label: 'Sheet as detected' },
  { value: 'read', label: 'Read this sheet' },
  { value: 'ignore', label: 'Leave this sheet out' },
] as const;
const STATUS_OPTIONS = [
  { value: '', label: 'Choose' },
  { value: 'true', label: 'Active' },
  { value: 'false', label: 'Not active' },
];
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

  const roleOptions = GIVEN_ROLES.map((value) => ({
    value,
    label: capitalise(value === 'project' ? names.project.singular : roleName(value, names)),
  }));
  function answerRole(text: string, value: string) {
    const role = [...GIVEN_ROLES, 'ignore' as const].find((one) => one === value);
    choose({ roles: withAnswer(choices.roles, (one) => one.text === text, role && { text, role }) });
  }
  function answerStatus(text: string, value: string) {
    const answer = value ? { text, active: value === 'true' } : undefined;
    choose({ statuses: withAnswer(choices.statuses, (one) => one.text === text, answer) });
  }
  function answerSheet(sheet: string, value: string) {
    const use = SHEET_OPTIONS.find((one) => one.value === value)?.value || undefined;
    choose({ sheets: withAnswer(choices.sheets, (one) => one.sheet === sheet, use && { sheet, use }) });
  }
  function answerColumn(header: string, value: string) {
    const use = ROSTER_FIELDS.find((field) => field === value) ?? ('ignore' as const);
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
      questions={(preview) => (
        <ReadingQuestions verdict={preview} choices={choices} choose={choose}>
          {(choices.defaultRole || asks(preview, 'default-role')) && (
            <SelectField
              label="Role of rows that give none"
              options={[{ value: '', label: 'Choose a role' }, ...roleOptions]}
              value={choices.defaultRole ?? ''}
              onChange={({ target }) =>
                choose({ defaultRole: GIVEN_ROLES.find((role) => role === target.value) })
              }
            />
          )}
          {textsAsked(preview, 'role', choices.roles).map((text) => (
            <SelectField
              key={text}
              label={`Which role is ${quote(text)}?`}
              className="wrap-anywhere"
              options={[
                { value: '', label: 'Choose a role' },
                ...roleOptions,
                { value: 'ignore', label: 'Leave these rows out' },
              ]}
              value={choices.roles?.find((one) => one.text === text)?.role ?? ''}
              onChange={({ target }) => answerRole(text, target.value)}
            />
          ))}
          {textsAsked(preview, 'status', choices.statuses).map((text) => (
            <SelectField
              key={text}
              label={`What does the status ${quote(text)} mean?`}
              className="wrap-anywhere"
              options={STATUS_OPTIONS}
              value={String(choices.statuses?.find((one) => one.text === text)?.active ?? '')}
              onChange={({ target }) => answerStatus(text, target.value)}
            />
          ))}
        </ReadingQuestions>
      )}
    >
      {(preview) => (
        <>
          {preview.sheets.map(({ sheet, headerRow, skipped, columns }) => (
            <ColumnMapping
              key={sheet ?? ''}
              title={sheet ? `Sheet ${quote(sheet)}` : 'Columns'}
              description={
                skipped ??
                `${columns.filter(({ use }) => use !== 'ignore').length} of ${columns.length} columns are used. The header is in row ${headerRow}.`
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
                options: FIELD_OPTIONS,
                detail: example ? `Such as ${quote(example)}` : 'Empty',
                value: choices.columns?.find((one) => one.header === header)?.use ?? use,
              }))}
              onChange={answerColumn}
            />
          ))}
          {preview.errors === 0 && <RosterChanges preview={preview} />}
        </>
      )}
    </PreviewFrame>
  );
}
