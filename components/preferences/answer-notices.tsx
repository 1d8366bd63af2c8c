import { LockKeyhole } from 'lucide-react';
import { Alert } from '@/components/ui/alert';
import type { Answer } from '@/lib/domain/api/answers';
import { labelOf } from '@/lib/domain/namesakes';
import { inWords } from '@/lib/domain/staff-wording';

export function PrivacyNote() {
  return (
    <p className="flex gap-1.5 text-[0.8125rem]/5 text-muted">
      <LockKeyhole aria-hidden className="mt-[3px] size-3.5 shrink-0" />
      <span>
        Only you and HR admins can see your answers.
        <span className="max-sm:sr-only"> Those you rank are never told.</span>
      </span>
    </p>
  );
}

export const withdrawalNotice = (names: string[]) =>
  `${inWords(names)} ${names.length === 1 ? 'is' : 'are'} no longer in this round. The rest of your answer stands.`;

export function AnswerNotices({ answer, tooLate }: { answer: Answer; tooLate: boolean }) {
  const isOpen = answer.state === 'open';
  return (
    <>
      {tooLate && (
        <Alert tone="danger" title="Your last change came too late, and was not saved">
          {answer.state === 'closed' &&
            'The round had closed. What you saved before that counts, and is shown below.'}
        </Alert>
      )}
      {answer.source === 'imported' && (
        <Alert title="These answers were imported">
          HR entered them for you, from a survey, a spreadsheet or when you joined the round.
          {isOpen && ' They count as they are, and you can change them while the round is open.'}
        </Alert>
      )}
      {answer.withdrawn.length > 0 && (
        <Alert tone="warning">{withdrawalNotice(answer.withdrawn.map(labelOf))}</Alert>
      )}
    </>
  );
}
