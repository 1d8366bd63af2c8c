import clsx from 'clsx';
import { useState } from 'react';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { RadioGroup } from '@/components/ui/radio-group';
import { useSideNames } from '@/lib/client/side-names';
import { useRankingDrag } from '@/lib/client/use-ranking-drag';
import type { Named } from '@/lib/domain/api/answers';
import { listLengths } from '@/lib/domain/list-lengths';
import { describeLeavingOut } from '@/lib/domain/staff-wording';
import type { ListIndex } from '@/lib/matching/market/agent-satisfaction';
import { LISTS_OF } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';
import { CandidateBrowser } from './candidate-browser';
import { RankedList } from './ranked-list';
import { StartFromPrevious } from './start-from-previous';
import { StartFromSuggestions } from './start-from-suggestions';
import { useListEdits } from './use-list-edits';

interface ListStepProps {
  editor: AnswerEditor;
  listIndex: ListIndex;
  previousRound: Named | null;
}

export function ListStep({ editor, listIndex, previousRound }: ListStepProps) {
  const { answer } = editor;
  const { side, listed, least } = listLengths(answer)[listIndex];
  const { plural } = useSideNames()[side];
  const edits = useListEdits(editor, LISTS_OF[answer.agent.side][listIndex]);
  const dragging = useRankingDrag(edits.drop);
  // A phone shows one pane at a time, and the ways to start stay, so that the cards stay put under a finger.
  const [startedEmpty] = useState(listed === 0);
  const [pane, setPane] = useState<'choose' | 'list'>(listed < Math.max(1, least) ? 'choose' : 'list');
  const showList = () => setPane('list');

  const wish =
    answer.agent.side === 'project'
      ? `for ${answer.agent.name}`
      : side === 'project'
        ? 'to work on'
        : 'to work with';
  return (
    <div className="space-y-2.5 sm:space-y-4">
      <div>
        <h2 className="text-sm font-semibold sm:text-lg/6">
          Which {plural} would you like {wish}?
        </h2>
        <p className="text-[0.8125rem]/4.5 text-muted sm:mt-1 sm:text-sm">
          {least > 0 ? `Add at least ${least}, best first.` : 'Add the best first.'}{' '}
          {describeLeavingOut(answer.round.floor, plural)}
        </p>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {startedEmpty && (
          <StartFromSuggestions answer={answer} side={side} least={least} edits={edits} onAdded={showList} />
        )}
        {previousRound && <StartFromPrevious editor={editor} round={previousRound} onCopied={showList} />}
      </div>
      <RadioGroup
        label="Show"
        hideLabel
        variant="segmented"
        value={pane}
        onChange={setPane}
        options={[
          { value: 'choose', label: 'Choose' },
          { value: 'list', label: `Your list (${listed < least ? `${listed} of ${least}` : listed})` },
        ]}
        className="lg:hidden [&_label]:min-h-9 [&_label]:basis-0 [&>div]:w-full"
      />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <div data-drop="candidates" className={clsx(pane !== 'choose' && 'max-lg:hidden')}>
          <CandidateBrowser answer={answer} side={side} edits={edits} startDrag={dragging.startDrag} />
        </div>
        <div data-drop="end" className={clsx('self-stretch', pane !== 'list' && 'max-lg:hidden')}>
          <RankedList names={answer.names} side={side} least={least} edits={edits} dragging={dragging} />
        </div>
      </div>
      {dragging.drag && (
        <div
          ref={dragging.preview}
          aria-hidden
          className="pointer-events-none fixed top-0 left-0 z-30 max-w-52 -translate-y-20 truncate rounded-lg border bg-raised px-3 py-1.5 text-sm font-medium shadow-overlay"
        >
          {dragging.drag.item.name}
        </div>
      )}
      {edits.held && (
        <ConfirmDialog
          open
          title="Turn your scores into a plain order?"
          description="This list holds scores, which also say how far apart your choices are. Editing it here keeps the order and the ties, and makes every step the same size."
          confirmLabel="Use a plain order"
          onConfirm={edits.held.accept}
          onClose={edits.held.dismiss}
        />
      )}
    </div>
  );
}
