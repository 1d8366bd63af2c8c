'use client';

import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { Deadline } from '@/components/home/deadline';
import { PageHeader } from '@/components/ui/page-header';
import { useAnswerSaver } from '@/lib/client/use-answer-saver';
import { mentionedIds } from '@/lib/domain/answer-contents';
import type { Answer, Named } from '@/lib/domain/api/answers';
import type { AnswerEditor } from './answer-editor';
import { AnswerNotices, PrivacyNote } from './answer-notices';
import { ListStep } from './list-step';
import { PairsStep } from './pairs-step';
import { Receipt } from './receipt';
import { SaveBar } from './save-bar';
import { StartFromPrevious } from './start-from-previous';
import { StepNav, type Step } from './step-nav';

interface PreferenceFormProps {
  personId: string;
  initial: Answer & { previousRound: Named | null };
}

export function PreferenceForm({ personId, initial }: PreferenceFormProps) {
  const { saver, ...state } = useAnswerSaver(personId, initial);
  const { answer, status } = state;
  const [chosen, setChosen] = useState<Step | 'receipt'>(initial.confirmedAt ? 'receipt' : 0);
  const [announcement, setAnnouncement] = useState({ message: '', count: 0 });
  const [copies, setCopies] = useState(0);
  const [startedEmpty] = useState(mentionedIds(initial.preferences).length === 0);
  const done = useMutation({
    async mutationFn() {
      if (mentionedIds(answer.preferences).length === 0)
        throw new Error('Put at least one name on a list first.');
      if (await saver.confirm()) setChosen('receipt');
    },
  });
  const view = answer.state !== 'open' ? 'receipt' : chosen === 'receipt' && !answer.confirmedAt ? 0 : chosen;

  // A new step starts at its top, for the eye and for the keyboard. A phone has no room for the title too.
  const belowTitle = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const shown = useRef(view);
  useEffect(() => {
    if (shown.current === view) return;
    shown.current = view;
    if (matchMedia('(width < 40rem)').matches) belowTitle.current?.scrollIntoView();
    else scrollTo({ top: 0 });
    content.current?.focus({ preventScroll: true });
  }, [view]);

  const editor: AnswerEditor = {
    answer,
    edit(preferences, names) {
      done.reset();
      saver.edit(preferences, names);
    },
    announce: (message) => setAnnouncement(({ count }) => ({ message, count: count + 1 })),
  };
  const { agent, round } = answer;
  const { previousRound } = initial;
  const startOver = view === 0 && previousRound && (
    <StartFromPrevious editor={editor} round={previousRound} onCopied={() => setCopies(copies + 1)} />
  );
  return (
    <div className={view === 'receipt' ? 'mx-auto max-w-3xl' : '**:scroll-mb-28'}>
      <PageHeader
        title={agent.side === 'project' ? `Preferences for ${agent.name}` : 'Your preferences'}
        description={
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
            <span className="font-medium text-ink">{round.name}</span>
            {answer.state === 'open' && <Deadline closesAt={round.closesAt} />}
          </div>
        }
        className="mb-2! max-sm:-mt-2"
      />
      <PrivacyNote />
      <div ref={belowTitle} className="mt-4 scroll-mt-3 space-y-4 sm:mt-6 sm:space-y-6">
        <AnswerNotices answer={answer} tooLate={status === 'too-late'} />
        {view !== 'receipt' && <StepNav answer={answer} current={view} onChoose={setChosen} />}
        {startedEmpty && startOver}
        <div ref={content} tabIndex={-1} className="outline-none">
          {view === 'receipt' && <Receipt answer={answer} onChange={() => setChosen(0)} />}
          {(view === 0 || view === 1) && (
            <ListStep key={`${view} ${copies}`} editor={editor} listIndex={view} />
          )}
          {view === 2 && <PairsStep editor={editor} />}
        </div>
        {!startedEmpty && startOver}
      </div>
      {view !== 'receipt' && (
        <SaveBar
          saver={saver}
          state={state}
          error={done.error}
          onUndo={() => {
            saver.undo();
            editor.announce('Your last change is undone.');
          }}
          next={
            view === 2
              ? { label: 'I’m done', pending: done.isPending, onClick: () => done.mutate() }
              : { label: 'Continue', onClick: () => setChosen(view === 0 ? 1 : 2) }
          }
        />
      )}
      <div role="log" aria-label="Changes" className="sr-only">
        <p key={announcement.count}>{announcement.message}</p>
      </div>
    </div>
  );
}
