import clsx from 'clsx';
import { Check, LockKeyhole, Pencil } from 'lucide-react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { softToneClasses } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import { mentionedIds } from '@/lib/domain/answer-contents';
import type { Answer } from '@/lib/domain/api/answers';
import { describeShortfall } from '@/lib/domain/list-lengths';
import { isSilent } from '@/lib/matching/market/is-silent';
import type { Gamma } from '@/lib/matching/market/types';
import { AnswerSummary } from './answer-summary';

function wording({ state }: Answer, isEmpty: boolean): [title: string, text: string] {
  if (state === 'open')
    return ['Thank you, your answers are in', 'You can change them until the round closes.'];
  if (state === 'withdrawn') return ['This answer is no longer needed', 'HR has taken it out of the round.'];
  return [
    'This round has closed',
    isEmpty ? 'No preferences were given. A place is still possible.' : 'These are the answers that count.',
  ];
}

interface ReceiptProps {
  answer: Answer;
  onChange: () => void;
  onFixBalance: (gamma: Gamma) => void;
}

/** Shown after "I'm done", and once an answer can no longer be changed. */
export function Receipt({ answer, onChange, onFixBalance }: ReceiptProps) {
  const shortfall = describeShortfall(answer, useSideNames());
  const isOpen = answer.state === 'open';
  const isEmpty = mentionedIds(answer.preferences).length === 0;
  const [title, text] = wording(answer, isEmpty);
  const at = answer.confirmedAt ?? answer.savedAt;
  const Icon = isOpen ? Check : LockKeyhole;
  return (
    <Card flush aria-label="Receipt">
      <div className="flex flex-col items-center px-4 py-7 text-center">
        <span
          className={clsx(
            'mb-3 grid size-11 place-items-center rounded-full',
            softToneClasses[isOpen ? 'success' : 'neutral'],
          )}
        >
          <Icon aria-hidden className="size-5" />
        </span>
        <h2 className="text-lg font-semibold">{title}</h2>
        <p className="text-balance text-muted">{text}</p>
        {at && (
          <p className="mt-2 text-[0.8125rem] text-muted">
            {answer.confirmedAt ? 'Confirmed' : 'Saved'} <LocalTime value={at} showZone />
          </p>
        )}
        {isOpen && !isEmpty && isSilent(answer.preferences) && (
          <Alert className="mt-4 text-left">
            What you ruled out counts. As you ranked nobody, any other place is as good to you as the next,
            and you get no score.
          </Alert>
        )}
        {isOpen && shortfall && (
          <Alert tone="warning" className="mt-4 text-left">
            {shortfall}
          </Alert>
        )}
        <div className="mt-5 flex justify-center gap-2 self-stretch max-sm:flex-col-reverse">
          {isOpen && (
            <Button onClick={onChange}>
              <Pencil /> Change my answers
            </Button>
          )}
          <ButtonLink href="/" variant="primary">
            Back to home
          </ButtonLink>
        </div>
      </div>
      {!isEmpty && (
        <div className="border-t p-4 sm:p-6">
          <AnswerSummary answer={answer} onFixBalance={isOpen ? onFixBalance : undefined} />
        </div>
      )}
    </Card>
  );
}
