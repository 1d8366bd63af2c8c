import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { ResultView } from '@/lib/domain/api/results';
import { labelOf } from '@/lib/domain/namesakes';
import { wordCause, wordShortage, RULE_NOTE } from '@/lib/domain/results/word-missed-choices';
import { ordinal } from '@/lib/domain/staff-wording';

export function MissedChoices({ view }: { view: ResultView }) {
  const names = useSideNames();
  if (view.missed.length === 0) return null;
  const isShortOfRoom = view.missed.some(({ side, cause }) => side === 'project' && cause === 'limited');
  const needsNote = view.noPlace !== 'rule' && view.missed.some(({ cause }) => cause === 'rule');
  return (
    <Card
      title="Why not your first choices?"
      description={
        view.team &&
        `${isShortOfRoom ? wordShortage(view, names) : ''} Teams are made from everyone’s wishes together, so missing a choice is no verdict on you.`
      }
    >
      <ul aria-label="Choices that you did not get" className="divide-y border-t text-sm">
        {view.missed.map((choice) => (
          <li key={choice.id} className="grid gap-x-6 py-2.5 last:pb-0 sm:grid-cols-2">
            <p>
              <bdi className="font-medium">{labelOf(choice)}</bdi>{' '}
              <span className="text-muted">
                · your {ordinal(choice.place)} choice of {names[choice.side].singular}
              </span>
            </p>
            <p>{wordCause(choice, view, names)}</p>
          </li>
        ))}
      </ul>
      {needsNote && <p className="mt-4 text-[0.8125rem] text-muted">{RULE_NOTE}</p>}
    </Card>
  );
}
