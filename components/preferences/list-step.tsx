import clsx from 'clsx';
import { useState } from 'react';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { RadioGroup } from '@/components/ui/radio-group';
import { useSideNames } from '@/lib/client/side-names';
import { useRankingDrag } from '@/lib/client/use-ranking-drag';
import { SIDE_OF_LIST } from '@/lib/domain/preferences';
import { capitalise } from '@/lib/domain/side-names';
import type { ListIndex } from '@/lib/matching/market/agent-satisfaction';
import { LISTS_OF } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';
import { CandidateBrowser } from './candidate-browser';
import { RankedList } from './ranked-list';
import { useListEdits } from './use-list-edits';

export function ListStep({ editor, listIndex }: { editor: AnswerEditor; listIndex: ListIndex }) {
  const { answer } = editor;
  const listName = LISTS_OF[answer.agent.side][listIndex];
  const side = SIDE_OF_LIST[listName];
  const { plural } = useSideNames()[side];
  const edits = useListEdits(editor, listName);
  const dragging = useRankingDrag(edits.drop);
  const count = edits.ranking.flat().length;
  // A phone shows one pane at a time, so that the cards stay put under a finger while the list grows.
  const [pane, setPane] = useState<'choose' | 'list'>(count > 0 ? 'list' : 'choose');

  const wish =
    answer.agent.side === 'project'
      ? `for ${answer.agent.name}`
      : side === 'project'
        ? 'to work on'
        : 'to work with';
  return (
    <div className="space-y-4">
      <div>
        <h2 className="text-lg/6 font-semibold">
          Which {plural} would you like {wish}?
        </h2>
        <p className="mt-1 text-sm text-muted">
          Add your favourite first. A short list is fine. {capitalise(plural)} you leave out share last place,
          and are not ruled out.
        </p>
      </div>
      <RadioGroup
        label="Show"
        hideLabel
        variant="segmented"
        value={pane}
        onChange={setPane}
        options={[
          { value: 'choose', label: 'Choose' },
          { value: 'list', label: `Your list (${count})` },
        ]}
        className="lg:hidden [&>div]:w-full"
      />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <div data-drop="candidates" className={clsx(pane !== 'choose' && 'max-lg:hidden')}>
          <CandidateBrowser answer={answer} side={side} edits={edits} startDrag={dragging.startDrag} />
        </div>
        <div data-drop="end" className={clsx('self-stretch', pane !== 'list' && 'max-lg:hidden')}>
          <RankedList names={answer.names} side={side} edits={edits} dragging={dragging} />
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
