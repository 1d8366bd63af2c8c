'use client';

import clsx from 'clsx';
import { Signpost, TriangleAlert } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { isUnderWay } from '@/components/runs/run-wording';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { getRoundProgressOp, type RoundProgress } from '@/lib/domain/api/next-step';
import { sendRemindersOp } from '@/lib/domain/api/rounds';
import { nextStepOf } from '@/lib/domain/next-step';
import { countOf, PEOPLE } from '@/lib/domain/side-names';
import { InviteButton } from './invite-button';

interface NextStepProps {
  roundId: string;
  initial: RoundProgress;
}

/** A layout is not rendered again when the tab changes, so this asks for itself. */
function useProgress({ roundId, initial }: NextStepProps, pathname: string) {
  const { data = initial, refetch } = useApiQuery(
    getRoundProgressOp,
    { roundId },
    {
      initialData: initial,
      staleTime: Infinity,
      gcTime: 0,
      refetchInterval: ({ state }) => (state.data?.run && isUnderWay(state.data.run) ? 1000 : false),
    },
  );
  const readAt = useRef(pathname);
  useEffect(() => {
    if (readAt.current !== pathname) void refetch();
    readAt.current = pathname;
  }, [pathname, refetch]);
  return data;
}

export function NextStep(props: NextStepProps) {
  const { roundId } = props;
  const pathname = usePathname();
  const progress = useProgress(props, pathname);
  const { text, isWarning, link, canRemind } = nextStepOf(progress, useSideNames());
  if (pathname.endsWith('/board')) return null;

  const { lockedOut } = progress;
  const href = link && `/admin/rounds/${roundId}${link.path}`;
  const Icon = isWarning ? TriangleAlert : Signpost;
  return (
    <section
      aria-label="Next step"
      className={clsx(
        '-mt-2 mb-6 flex min-h-12 flex-wrap items-center gap-x-6 gap-y-2 rounded-lg border px-3.5 py-1.5 text-sm max-sm:py-3 print:hidden',
        isWarning ? 'border-warning/20 bg-warning-soft' : 'bg-surface',
      )}
    >
      <div className="flex grow flex-wrap items-center gap-x-3 gap-y-2">
        <p className="flex gap-2.5">
          <Icon
            aria-hidden
            className={clsx('mt-0.5 size-4 shrink-0', isWarning ? 'text-warning' : 'text-accent')}
          />
          {text}
        </p>
        {href && href.split('?')[0] !== pathname && (
          <ButtonLink size="sm" href={href}>
            {link.label}
          </ButtonLink>
        )}
        {canRemind && <Remind key={pathname} roundId={roundId} hasShort={Boolean(progress.awaited?.short)} />}
      </div>
      {lockedOut > 0 && (
        <div className="flex items-center gap-2.5">
          <TriangleAlert aria-hidden className="size-4 shrink-0 text-warning" />
          <p>{countOf(lockedOut, PEOPLE)} cannot sign in yet.</p>
          <InviteButton />
        </div>
      )}
    </section>
  );
}

function Remind({ roundId, hasShort }: { roundId: string; hasShort: boolean }) {
  const [asking, setAsking] = useState(false);
  const [sent, setSent] = useState<{ reminded: number; mailed: boolean }>();
  if (sent) {
    const people = countOf(sent.reminded, PEOPLE);
    return (
      <p role="status" className="font-medium">
        {sent.mailed
          ? `A reminder is on its way to ${people}.`
          : `No mail server is set, so the reminder to ${people} is only listed under Mail.`}
      </p>
    );
  }
  return (
    <>
      <Button size="sm" onClick={() => setAsking(true)}>
        Send reminders
      </Button>
      {asking && (
        <ConfirmOperation
          op={sendRemindersOp}
          input={{ roundId }}
          title={`Remind those who have not answered${hasShort ? ', or whose lists are short' : ''}?`}
          description="Each of them gets one mail, with the deadline."
          confirmLabel="Send now"
          onDone={setSent}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
