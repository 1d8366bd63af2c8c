'use client';

import { RadioGroup } from '@/components/ui/radio-group';
import { SelectField } from '@/components/ui/select-field';
import type { previewPreferencesOp } from '@/lib/domain/api/imports';
import type { OutputOf, RequestOf } from '@/lib/domain/api/operation';
import { COLUMN_USES, ROW_ENDS, SHEET_USES, type ColumnUse } from '@/lib/sheets/choices';
import { describePlace, quote } from '@/lib/sheets/problems';
import { ColumnMapping } from './column-mapping';
import { asks, ReadingQuestions, textsAsked, withAnswer } from './reading-questions';

type Choices = Partial<RequestOf<typeof previewPreferencesOp>>;

interface ReadingProps {
  preview: OutputOf<typeof previewPreferencesOp>;
  choices: Choices;
  choose: (changes: Choices) => void;
}

const AS_DETECTED = { value: '', label: 'As detected' };
const USE_LABELS: Record<ColumnUse & string, string> = {
  person: 'Who answered',
  ranking: 'Names, best first',
  reversed: 'Names, worst first',
  ticked: 'Names, all equally good',
  veto: 'Whom to rule out',
  choice: 'The row’s one choice',
  rank: 'Ranks, lowest is best',
  score: 'Scores, highest is best',
  time: 'When they answered',
  project: 'What an owner answers for',
  ignore: 'Not used',
};
const optionsFor = (uses: readonly (ColumnUse & string)[]) =>
  uses.map((value) => ({ value, label: USE_LABELS[value] }));
const SCALE_OPTIONS = [AS_DETECTED, ...optionsFor(['rank', 'score', 'veto', 'ignore'])];
const SHEET_OPTIONS = [
  { value: '', label: 'Sheet as detected' },
  { value: 'read', label: 'Each row is an answer' },
  { value: 'turn', label: 'Each column is an answer' },
  { value: 'ignore', label: 'Leave this sheet out' },
];
const BEST_ENDS = [
  { value: 'rank', label: 'The lowest', hint: 'They are ranks: 1 is better than 2.' },
  { value: 'score', label: 'The highest', hint: 'They are scores: 5 is better than 4.' },
] as const;
const NEWEST_OPTIONS = [
  AS_DETECTED,
  { value: 'top', label: 'The upper row' },
  { value: 'bottom', label: 'The lower row' },
];
const UNLISTED = 'unlisted';
const PLACES_FOR_WORDS = 20;

const placeOptions = (length: number) =>
  Array.from({ length }, (_, index) => ({ value: String(index + 1), label: `Choice number ${index + 1}` }));

const chosenUse = ({ columns }: Choices, key: string) => columns?.find(({ header }) => header === key)?.use;

function withUse({ columns }: Choices, header: string, value: string): Choices {
  const use = COLUMN_USES.find((one) => one === value) ?? (Number(value) || undefined);
  return { columns: withAnswer(columns, (one) => one.header === header, use ? { header, use } : undefined) };
}

/** What files of preferences leave open. */
export function PreferenceQuestions({ preview, choices, choose }: ReadingProps) {
  const openScales = preview.tables.flatMap(({ file, sheet, columns }) =>
    columns
      .filter(({ scale }) => scale === 'open')
      .map((column) => ({ ...column, where: describePlace({ file, sheet }) })),
  );
  function answerLabel(text: string, value: string) {
    const answer = value ? { text, place: value === UNLISTED ? null : Number(value) } : undefined;
    choose({ labels: withAnswer(choices.labels, (one) => one.text === text, answer) });
  }
  return (
    <ReadingQuestions verdict={preview} choices={choices} choose={choose}>
      {openScales.map(({ key, header, where }) => (
        <RadioGroup
          key={key}
          label={`Which number is best ${header ? `under ${quote(header)} ` : ''}in ${where}?`}
          className="wrap-anywhere sm:col-span-2"
          options={BEST_ENDS}
          value={BEST_ENDS.find(({ value }) => value === chosenUse(choices, key))?.value ?? null}
          onChange={(use) => choose(withUse(choices, key, use))}
        />
      ))}
      {(choices.newest || asks(preview, 'newest')) && (
        <SelectField
          label="Which of a person’s two answers counts?"
          options={NEWEST_OPTIONS}
          value={choices.newest ?? ''}
          onChange={({ target }) => choose({ newest: ROW_ENDS.find((end) => end === target.value) })}
        />
      )}
      {textsAsked(preview, 'label', choices.labels).map((text) => {
        const answer = choices.labels?.find((one) => one.text === text);
        return (
          <SelectField
            key={text}
            label={`Which place is ${quote(text)}?`}
            className="wrap-anywhere"
            options={[
              AS_DETECTED,
              { value: UNLISTED, label: 'None: leave unlisted' },
              ...placeOptions(PLACES_FOR_WORDS),
            ]}
            value={answer ? String(answer.place ?? UNLISTED) : ''}
            onChange={({ target }) => answerLabel(text, target.value)}
          />
        );
      })}
    </ReadingQuestions>
  );
}

/** How each table was read, with a way to say otherwise. */
export function TableReadings({ preview, choices, choose }: ReadingProps) {
  function answerSheet(sheet: string, value: string) {
    const use = SHEET_USES.find((one) => one === value);
    choose({
      sheets: withAnswer(choices.sheets, (one) => one.sheet === sheet, use && { sheet, use }),
      // They were about columns that the sheet may no longer have.
      columns: choices.columns?.filter(({ header }) => !header.startsWith(`${sheet}!`)),
    });
  }
  return preview.tables.map(({ file, sheet, key, summary, columns }, index) => {
    const where = describePlace({ file, sheet });
    const options = [AS_DETECTED, ...optionsFor(COLUMN_USES), ...placeOptions(columns.length)];
    return (
      <ColumnMapping
        key={index}
        title={where}
        description={summary}
        needsAttention={asks(preview, 'columns')}
        sheet={{
          label: `How to read ${where}`,
          options: SHEET_OPTIONS,
          value: choices.sheets?.find((one) => one.sheet === key)?.use ?? '',
          onChange: (value) => answerSheet(key, value),
        }}
        columns={columns.map((column) => ({
          ...column,
          detail: column.meaning,
          options: column.scale ? SCALE_OPTIONS : options,
          value: String(chosenUse(choices, column.key) ?? ''),
        }))}
        onChange={(header, value) => choose(withUse(choices, header, value))}
      />
    );
  });
}
