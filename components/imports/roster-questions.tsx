'use client';

import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import type { previewRosterOp, Verdict } from '@/lib/domain/api/imports';
import type { RequestOf } from '@/lib/domain/api/operation';
import { PRIORITY_NAMES } from '@/lib/domain/rules/word-rules';
import { capitalise, roleName } from '@/lib/domain/side-names';
import { GIVEN_ROLES } from '@/lib/sheets/choices';
import { PRIORITIES, TRAIT_KINDS } from '@/lib/sheets/needs';
import { quote } from '@/lib/sheets/problems';
import { asks, ReadingQuestions, textsAsked, withAnswer } from './reading-questions';

type Choices = Partial<RequestOf<typeof previewRosterOp>>;

interface RosterQuestionsProps {
  verdict: Verdict;
  choices: Choices;
  choose: (changes: Choices) => void;
}

/** What a roster leaves open: the role of its rows, and the meaning of words that were not recognised. */
export function RosterQuestions({ verdict, choices, choose }: RosterQuestionsProps) {
  const names = useSideNames();
  const roles = GIVEN_ROLES.map((role) => ({
    role,
    label: capitalise(role === 'project' ? names.project.singular : roleName(role, names)),
  }));

  /** One question for each word of a kind, whose answer goes in `field`. */
  function askAbout<Field extends string, Meaning extends string | boolean>(
    kind: string,
    [answers, field]: [({ text: string } & Record<NoInfer<Field>, NoInfer<Meaning>>)[] | undefined, Field],
    meanings: (readonly [Meaning, string])[],
    ask: (quoted: string) => string,
    onChange: (answers: ({ text: string } & Record<Field, Meaning>)[]) => void,
  ) {
    return textsAsked(verdict, kind, answers).map((text) => (
      <SelectField
        key={text}
        label={ask(quote(text))}
        className="wrap-anywhere"
        options={[['', 'Choose'] as const, ...meanings].map(([value, label]) => ({
          value: String(value),
          label,
        }))}
        value={String(answers?.find((one) => one.text === text)?.[field] ?? '')}
        onChange={({ target }) => {
          const meaning = meanings.find(([value]) => String(value) === target.value);
          const answer =
            meaning && ({ text, [field]: meaning[0] } as { text: string } & Record<Field, Meaning>);
          onChange(withAnswer(answers, (one) => one.text === text, answer));
        }}
      />
    ));
  }

  return (
    <ReadingQuestions {...{ verdict, choices, choose }}>
      {(choices.defaultRole || asks(verdict, 'default-role')) && (
        <SelectField
          label="Role of rows that give none"
          options={[
            { value: '', label: 'Choose a role' },
            ...roles.map(({ role, label }) => ({ value: role, label })),
          ]}
          value={choices.defaultRole ?? ''}
          onChange={({ target }) =>
            choose({ defaultRole: GIVEN_ROLES.find((role) => role === target.value) })
          }
        />
      )}
      {askAbout(
        'role',
        [choices.roles, 'role'],
        [...roles.map(({ role, label }) => [role, label] as const), ['ignore', 'Leave these rows out']],
        (text) => `Which role is ${text}?`,
        (answers) => choose({ roles: answers }),
      )}
      {askAbout<'active', boolean>(
        'status',
        [choices.statuses, 'active'],
        [
          [true, 'Active'],
          [false, 'Not active'],
        ],
        (text) => `What does the status ${text} mean?`,
        (statuses) => choose({ statuses }),
      )}
      {askAbout(
        'priority',
        [choices.priorities, 'priority'],
        PRIORITIES.map((priority) => [priority, PRIORITY_NAMES[priority]] as const),
        (text) => `What does the priority ${text} mean?`,
        (priorities) => choose({ priorities }),
      )}
      {askAbout(
        'trait',
        [choices.traits, 'of'],
        TRAIT_KINDS.map((of) => [of, `A ${of}`] as const),
        (text) => `In a need, what is ${text}?`,
        (traits) => choose({ traits }),
      )}
    </ReadingQuestions>
  );
}
