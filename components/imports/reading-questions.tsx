'use client';

import { Children, useState, type ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { ComboBox, type ComboBoxOption } from '@/components/ui/combo-box';
import { SelectField } from '@/components/ui/select-field';
import type { Verdict } from '@/lib/domain/api/imports';
import type { NameAnswer } from '@/lib/sheets/names/recogniser';
import { quote } from '@/lib/sheets/problems';

const LEAVE_OUT = 'leave-out';
const MOST_NAMES_ASKED = 10;
const MOST_OTHERS_ASKED = 100;
const ENCODINGS = [
  { value: '', label: 'Western European (Windows-1252)' },
  { value: 'macintosh', label: 'Western European (old Mac)' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1257', label: 'Baltic' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'gb18030', label: 'Chinese, simplified' },
  { value: 'big5', label: 'Chinese, traditional' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
];

export const asks = ({ problems }: Verdict, kind: string) =>
  problems.some(({ question }) => question?.kind === kind);

/** The texts that were answered already, then those that the preview asks about. */
export const textsAsked = ({ problems }: Verdict, kind: string, answered: { text: string }[] = []) =>
  [
    ...new Set([
      ...answered.map(({ text }) => text),
      ...problems.flatMap(({ question }) =>
        question?.kind === kind && 'text' in question ? question.text : [],
      ),
    ]),
  ].slice(0, answered.length + (kind === 'name' ? MOST_NAMES_ASKED : MOST_OTHERS_ASKED));

/** A list of answers with one of them replaced, or removed when `answer` is absent. */
export function withAnswer<Answer>(
  answers: Answer[] = [],
  isIt: (answer: Answer) => boolean,
  answer?: Answer,
) {
  const changed = answers.some(isIt)
    ? answers.map((one) => (isIt(one) ? answer : one))
    : [...answers, answer];
  return changed.filter((one) => one !== undefined);
}

interface Choices {
  encoding?: string;
  names?: NameAnswer[];
}

interface ReadingQuestionsProps {
  verdict: Verdict;
  choices: Choices;
  choose: (changes: Choices) => void;
  /** The questions of one kind of import. */
  children?: ReactNode;
}

/** What the file leaves open. A question stays in view once answered, so that the answer can be changed. */
export function ReadingQuestions({
  verdict,
  choices: { encoding, names = [] },
  choose,
  children,
}: ReadingQuestionsProps) {
  // A preview lists everyone only while some name is unknown.
  const [everyone, setEveryone] = useState(verdict.everyone);
  if (verdict.everyone.length > 0 && verdict.everyone !== everyone) setEveryone(verdict.everyone);
  const unknown = new Map(
    verdict.problems.flatMap(({ question, severity }) =>
      question?.kind === 'name'
        ? [[question.text, { near: question.suggestions, isRead: severity === 'warning' }] as const]
        : [],
    ),
  );
  const texts = textsAsked(verdict, 'name', names);
  const asksEncoding = encoding !== undefined || asks(verdict, 'encoding');
  if (texts.length === 0 && !asksEncoding && Children.toArray(children).length === 0) return null;

  const optionsFor = (text: string): ComboBoxOption[] => {
    const near = unknown.get(text)?.near ?? [];
    return [
      ...near.map(({ id, label }) => ({ value: id, label, description: 'A near match' })),
      { value: LEAVE_OUT, label: 'Leave out' },
      ...everyone
        .filter(({ id }) => !near.some((one) => one.id === id))
        .map(({ id, label }) => ({ value: id, label })),
    ];
  };
  return (
    <Card title="What the file leaves open">
      <div className="grid gap-4 sm:grid-cols-2">
        {children}
        {asksEncoding && (
          <SelectField
            label="Alphabet of the file"
            hint="Change it if accented letters look wrong."
            options={ENCODINGS}
            value={encoding ?? ''}
            onChange={({ target }) => choose({ encoding: target.value || undefined })}
          />
        )}
        {texts.map((text) => {
          const answer = names.find((one) => one.text === text);
          const asked = unknown.get(text);
          const answerWith = (value: string) => ({ text, id: value === LEAVE_OUT ? null : value });
          return (
            <ComboBox
              key={text}
              label={`What does ${quote(text)} mean?`}
              className="wrap-anywhere"
              placeholder={asked?.isRead ? `Read as ${asked.near[0].label}` : 'Choose, or leave out'}
              options={optionsFor(text)}
              value={answer ? (answer.id ?? LEAVE_OUT) : null}
              onChange={(value) =>
                choose({
                  names: withAnswer(names, (one) => one.text === text, value ? answerWith(value) : undefined),
                })
              }
            />
          );
        })}
      </div>
    </Card>
  );
}
