'use client';

import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { Deadline } from '@/components/home/deadline';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { useSideNames } from '@/lib/client/side-names';
import { useAnswerSaver } from '@/lib/client/use-answer-saver';
import { useUndoKey } from '@/lib/client/use-undo-key';
import { mentionedIds } from '@/lib/domain/answer-contents';
import type { Answer, Named } from '@/lib/domain/api/answers';
import { describeShortfall, listLengths } from '@/lib/domain/list-lengths';
import { labelOf } from '@/lib/domain/namesakes';
import { releaseOvertakenPairs } from '@/lib/domain/own-pairs';
import { inWords } from '@/lib/domain/staff-wording';
import type { Gamma } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';
import { AnswerNotices, PrivacyNote } from './answer-notices';
import { BalanceChange } from './balance-change';
import { ListStep } from './list-step';
import { PairsStep } from './pairs-step';
import { Receipt } from './receipt';
import { SaveBar } from './save-bar';
import { StepNav } from './step-nav';
import { usePairName } from './use-pair-name';
import { useStep } from './use-step';

interface PreferenceFormProps {
  personId: string;
  initial: Answer & { previousRound: Named | null };
}

export function PreferenceForm({ personId, initial }: PreferenceFormProps) {
  const names = useSideNames();
  const { saver, ...state } = useAnswerSaver(personId, initial);
  const { answer, status } = state;
  const { agent, round } = answer;
  const [chosen, choose] = useStep(initial.confirmedAt ? 'receipt' : 0);
  const [announcement, setAnnouncement] = useState({ message: '', count: 0 });
  const nameOfPair = usePairName(answer);
  const [overtaken, setOvertaken] = useState<string[]>([]);

  const done = useMutation({
    async mutationFn() {
      if (mentionedIds(answer.preferences).length === 0)
        throw new Error('Make at least one of your lists first.');
      const shortfall = describeShortfall(answer, names);
      if (shortfall) {
        choose(listLengths(answer)[0].missing > 0 ? 0 : 1);
        throw new Error(`${shortfall} What you have saved counts meanwhile.`);
      }
      if (await saver.confirm()) choose('receipt');
    },
  });
  const hasReceipt = Boolean(answer.confirmedAt) || done.isPending;
  const view = answer.state !== 'open' ? 'receipt' : chosen === 'receipt' && !hasReceipt ? 2 : chosen;

  // A new step starts at its top, for the eye and for the keyboard.
  const content = useRef<HTMLDivElement>(null);
  const shown = useRef(view);
  useEffect(() => {
    if (shown.current === view) return;
    shown.current = view;
    scrollTo({ top: 0 });
    content.current?.focus({ preventScroll: true });
  }, [view]);

  const editor: AnswerEditor = {
    answer,
    edit(edited, newNames) {
      const { preferences, released } = releaseOvertakenPairs(answer, edited);
      if (released.length > 0) setOvertaken(released.map(nameOfPair));
      done.reset();
      saver.edit(preferences, newNames);
    },
    announce: (message) => setAnnouncement(({ count }) => ({ message, count: count + 1 })),
  };
  function undo() {
    if (view === 'receipt' || !state.canUndo) return;
    saver.undo();
    setOvertaken([]);
    editor.announce('Your last change is undone.');
  }
  useUndoKey(undo);

  /** Settling the balance from the receipt renews the receipt. */
  function fixBalance(gamma: Gamma) {
    editor.edit({ ...answer.preferences, gamma });
    if (view === 'receipt') done.mutate();
  }

  return (
    <div className={view === 'receipt' ? 'mx-auto max-w-3xl' : '**:scroll-mb-36 max-sm:-mt-3'}>
      <div className="mb-0.5 flex flex-wrap items-center justify-between gap-x-4 sm:mb-1">
        <h1 className="min-w-0 font-semibold sm:text-2xl">
          {agent.side === 'project' ? `Preferences for ${labelOf(agent)}` : 'Your preferences'}
        </h1>
        <div className="flex flex-wrap items-center gap-x-3 text-sm text-muted">
          <span
            className={view === 'receipt' ? 'font-medium text-ink' : 'font-medium text-ink max-sm:sr-only'}
          >
            {round.name}
          </span>
          {answer.state === 'open' && (
            <Deadline closesAt={round.closesAt} briefOnPhone={view !== 'receipt'} />
          )}
        </div>
      </div>
      <PrivacyNote />
      <div className="mt-2 space-y-2.5 sm:mt-6 sm:space-y-6">
        <AnswerNotices answer={answer} tooLate={status === 'too-late'} />
        <BalanceChange answer={answer} onFix={fixBalance} />
        {view !== 'receipt' && <StepNav answer={answer} current={view} onChoose={choose} />}
        <div ref={content} tabIndex={-1} className="outline-none">
          {view === 'receipt' && (
            <Receipt answer={answer} onChange={() => choose(0)} onFixBalance={fixBalance} />
          )}
          {(view === 0 || view === 1) && (
            <ListStep key={view} editor={editor} listIndex={view} previousRound={initial.previousRound} />
          )}
          {view === 2 && <PairsStep editor={editor} />}
        </div>
      </div>
      {view !== 'receipt' && (
        <SaveBar
          saver={saver}
          state={state}
          error={done.error}
          onUndo={undo}
          notice={
            overtaken.length > 0 && (
              <Alert
                actions={
                  <Button size="sm" onClick={() => setOvertaken([])}>
                    OK
                  </Button>
                }
              >
                Your lists have passed the score that you set for {inWords(overtaken)}, so they now decide it
                again.
              </Alert>
            )
          }
          next={
            view === 2
              ? { label: 'I’m done', pending: done.isPending, onClick: () => done.mutate() }
              : { label: 'Continue', onClick: () => choose(view === 0 ? 1 : 2) }
          }
        />
      )}
      <div role="log" aria-label="Changes" className="sr-only">
        <p key={announcement.count}>{announcement.message}</p>
      </div>
    </div>
  );
}
