'use client';

import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { sendRemindersOp, type Round } from '@/lib/domain/api/rounds';
import { ANSWERS, countOf, PEOPLE } from '@/lib/domain/side-names';

interface NextStepProps {
  round: Round;
  /** How many answers have not come, and how many have a list shorter than the round asks for. */
  missing: number;
  short: number;
}

export function NextStep({ round, missing, short }: NextStepProps) {
  const link = (path: string, label: string) => (
    <ButtonLink size="sm" href={`/admin/rounds/${round.id}/${path}`}>
      {label}
    </ButtonLink>
  );
  switch (round.state) {
    case 'draft':
      return round.opensAt && Date.parse(round.opensAt) < Date.now() - 60_000 ? (
        <Alert tone="warning" actions={link('setup', 'Check the dates')}>
          This round did not open on schedule: a side is empty, or its deadline has passed too.
        </Alert>
      ) : (
        <Alert actions={link('setup', 'Set the dates')}>
          Check who takes part and set the dates, then open the round.
        </Alert>
      );
    case 'open':
      return missing + short > 0 ? (
        <Chase round={round} missing={missing} short={short} />
      ) : (
        <Alert tone="success">Everyone has answered. Close the round when you are ready to solve.</Alert>
      );
    case 'closed':
      return (
        <Alert actions={link('runs', 'Go to runs')}>
          The answers are sealed. Solve, compare and publish.
        </Alert>
      );
    case 'published':
      return (
        <Alert tone="success" actions={link('publication', 'See the publication')}>
          Everyone can see their result.
        </Alert>
      );
  }
}

function Chase({ round, missing, short }: NextStepProps) {
  const [asking, setAsking] = useState(false);
  const [sent, setSent] = useState<{ reminded: number; mailed: boolean }>();
  if (sent) {
    const people = countOf(sent.reminded, PEOPLE);
    return (
      <Alert tone={sent.mailed ? 'success' : 'warning'}>
        {sent.mailed
          ? `A reminder is on its way to ${people}.`
          : `No mail server is set, so the reminder to ${people} is only listed under Mail.`}
      </Alert>
    );
  }
  return (
    <>
      <Alert
        actions={
          <Button size="sm" onClick={() => setAsking(true)}>
            Send reminders
          </Button>
        }
      >
        {missing > 0 && `Still waiting for ${countOf(missing, ANSWERS)}. `}
        {short > 0 && `Lists are too short in ${countOf(short, ANSWERS)}.`}
      </Alert>
      {asking && (
        <ConfirmOperation
          op={sendRemindersOp}
          input={{ roundId: round.id }}
          title={`Remind those who have not answered${short > 0 ? ', or whose lists are short' : ''}?`}
          description="Each of them gets one mail, with the deadline."
          confirmLabel="Send now"
          onDone={setSent}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
