import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { RadioGroup } from '@/components/ui/radio-group';
import { adjusted, type RatedPair } from '@/lib/domain/own-pairs';
import { percentOf } from '@/lib/domain/staff-wording';
import type { AnswerEditor } from './answer-editor';
import { usePairName } from './use-pair-name';
import { vetoAllowance } from './veto-allowance';

const FIRST_NUDGE = 25;

interface PairDialogProps {
  editor: AnswerEditor;
  rated: RatedPair;
  /** The pair's names, when it is not from the lists. */
  newNames?: Record<string, string>;
  onClose: () => void;
}

export function PairDialog({ editor: { answer, edit }, rated, newNames, onClose }: PairDialogProps) {
  const { pair, adjustment } = rated;
  const names = { ...answer.names, ...newNames };
  const title = usePairName({ agent: answer.agent, names })(pair);
  const [percent, fromLists] = [rated.satisfaction, rated.fromLists].map(percentOf);
  const { floor } = answer.round;
  const allowance = vetoAllowance(answer);
  const wholly = pair.find((id) => answer.preferences.vetoes?.includes(id));
  const set = (to: number | 'ruled-out' | null) => edit(adjusted(answer.preferences, pair, to), newNames);
  const targets = {
    none: null,
    raised: Math.min(100, fromLists + FIRST_NUDGE) / 100,
    lowered: Math.max(0, fromLists - FIRST_NUDGE) / 100,
    'ruled-out': 'ruled-out' as const,
  };
  const isSet = adjustment === 'raised' || adjustment === 'lowered';

  return (
    <Dialog
      open
      onClose={onClose}
      title={title}
      description="This changes only this one pair."
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      {wholly ? (
        <Alert tone="warning">
          You have ruled out {names[wholly]} altogether. Reset that under the map first.
        </Alert>
      ) : (
        <div className="space-y-4">
          <RadioGroup
            label="How do you feel about it?"
            hideLabel
            value={adjustment}
            onChange={(choice) => set(targets[choice])}
            options={[
              { value: 'none', label: `As my lists say: ${fromLists}%` },
              { value: 'raised', label: 'Raise it', hint: 'Better together.', disabled: fromLists === 100 },
              {
                value: 'lowered',
                label: 'Lower it',
                hint: `Worse together, but still possible${floor === null ? '' : ` above ${percentOf(floor)}%`}.`,
                disabled: fromLists === 0,
              },
              {
                value: 'ruled-out',
                label: 'Rule it out',
                hint: `It will never be chosen, even if that means no place. ${allowance.words}`,
                disabled: allowance.isSpent && adjustment !== 'ruled-out',
              },
            ]}
            className="[&_label]:w-full [&_label]:rounded-lg [&_label]:border [&_label]:px-3 [&_label]:py-2 [&_label]:has-checked:border-accent [&_label]:has-checked:bg-accent-soft"
          />
          <label className={isSet ? 'block' : 'invisible block'}>
            <span className="flex justify-between text-sm font-medium">
              My score for this pair{' '}
              <span aria-hidden className="tabular-nums">
                {percent}%
              </span>
            </span>
            <input
              type="range"
              aria-valuetext={`${percent}%`}
              value={percent}
              onChange={(event) => set(event.target.valueAsNumber / 100)}
              className="block h-9 w-full cursor-pointer"
            />
          </label>
          {rated.isTooLow && adjustment !== 'ruled-out' && (
            <Alert tone="warning">
              At {percent}% it will never be chosen: this round needs more than {percentOf(floor!)}%.
            </Alert>
          )}
        </div>
      )}
    </Dialog>
  );
}
