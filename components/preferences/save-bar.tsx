import { useMutation } from '@tanstack/react-query';
import { Check, CloudOff, LoaderCircle, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { ErrorAlert } from '@/components/ui/form';
import type { AnswerSaver, SaverState } from '@/lib/client/answer-saver';
import { preferencesPath } from '@/lib/domain/staff-paths';

interface SaverProps {
  saver: AnswerSaver;
  state: SaverState;
}

function SaveProblem({ saver, state: { status, problem, answer } }: SaverProps) {
  const resolve = useMutation({ mutationFn: (keep: 'mine' | 'theirs') => saver.resolveConflict(keep) });
  const retry = (
    <Button size="sm" onClick={() => void saver.flush()}>
      Try now
    </Button>
  );
  if (status === 'conflict') {
    const choice = (keep: 'mine' | 'theirs', label: string) => (
      <Button size="sm" pending={resolve.isPending} onClick={() => resolve.mutate(keep)}>
        {label}
      </Button>
    );
    return (
      <Alert
        tone="danger"
        title="These answers were changed somewhere else"
        actions={
          <>
            {choice('theirs', 'Use the other version')}
            {choice('mine', 'Keep this one')}
          </>
        }
      >
        Another tab, another device or an import saved first, so what you see here is not saved.{' '}
        {resolve.error?.message}
      </Alert>
    );
  }
  if (status === 'signed-out') {
    const signIn = `/sign-in?next=${encodeURIComponent(preferencesPath(answer.round.id, answer.agent.id))}`;
    return (
      <Alert
        tone="danger"
        title="You were signed out"
        actions={
          <ButtonLink size="sm" href={signIn}>
            Sign in
          </ButtonLink>
        }
      >
        Your changes are kept on this device, and will be saved once you are back.
      </Alert>
    );
  }
  if (status === 'retrying') {
    return (
      <Alert tone="danger" title="Tercet cannot be reached" actions={retry}>
        Your changes are kept on this device, and we keep trying. They count once they are saved.
      </Alert>
    );
  }
  return status === 'refused' ? (
    <Alert tone="danger" title="That could not be saved" actions={retry}>
      {problem}
    </Alert>
  ) : null;
}

function describe({ status, answer }: SaverState) {
  if (status === 'saving')
    return (
      <>
        <LoaderCircle aria-hidden className="animate-spin" /> Saving…
      </>
    );
  if (status !== 'saved')
    return (
      <>
        <CloudOff aria-hidden className="text-danger" />{' '}
        <b className="font-semibold text-danger">Not saved</b>
      </>
    );
  if (answer.version === 0) return 'Saves as you go';
  return (
    <>
      <Check aria-hidden className="text-success" />{' '}
      <span>
        Saved<span className="max-sm:hidden">. This is what counts.</span>
      </span>
    </>
  );
}

interface SaveBarProps extends SaverProps {
  error: Error | null;
  notice: ReactNode;
  onUndo: () => void;
  next: { label: string; pending?: boolean; onClick: () => void };
}

/** Stays in view, so that a failed save cannot be scrolled past. */
export function SaveBar({ saver, state, error, notice, onUndo, next: { label, ...next } }: SaveBarProps) {
  return (
    <section
      aria-label="Saving"
      className="sticky bottom-0 z-20 -mx-4 mt-4 -mb-6 space-y-2.5 border-t bg-raised px-4 py-2.5 sm:mx-0 sm:-mb-8 sm:rounded-t-xl sm:border-x sm:shadow-overlay print:hidden"
    >
      <SaveProblem saver={saver} state={state} />
      <ErrorAlert error={error} />
      {notice}
      <div className="flex items-center gap-2">
        <p className="mr-auto flex items-center gap-1.5 text-sm text-muted [&_svg]:size-4 [&_svg]:shrink-0">
          {describe(state)}
        </p>
        <Button variant="ghost" aria-disabled={!state.canUndo} aria-keyshortcuts="Control+Z" onClick={onUndo}>
          <Undo2 /> Undo
        </Button>
        <Button variant="primary" className="min-w-24" {...next}>
          {label}
        </Button>
      </div>
    </section>
  );
}
