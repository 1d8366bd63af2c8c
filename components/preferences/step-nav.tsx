import clsx from 'clsx';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { toneColor } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import type { Answer } from '@/lib/domain/api/answers';
import { listLengths } from '@/lib/domain/list-lengths';
import { capitalise } from '@/lib/domain/side-names';
import type { Step } from './use-step';

export function StepNav({
  answer,
  current,
  onChoose,
}: {
  answer: Answer;
  current: Step;
  onChoose: (step: Step) => void;
}) {
  const names = useSideNames();
  const steps = [
    ...listLengths(answer).map(({ side, listed, least, missing }) => ({
      label: capitalise(names[side].plural),
      note: missing > 0 ? `${listed} of at least ${least}` : listed ? `${listed} listed` : 'None yet',
      tone: SIDE_TONES[side],
    })),
    { label: 'Pairs', note: 'and balance', tone: 'accent' as const },
  ];
  return (
    <nav aria-label="Steps" className="print:hidden">
      <ol className="grid grid-cols-3 gap-2 sm:gap-3">
        {steps.map(({ label, note, tone }, step) => (
          <li key={step}>
            <button
              type="button"
              aria-current={step === current ? 'step' : undefined}
              onClick={() => onChoose(step as Step)}
              className="group flex size-full flex-col rounded-sm pt-1 text-left"
            >
              <span
                className="mb-1 h-1 w-full rounded-full bg-line group-hover:bg-line-strong"
                style={step === current ? { background: toneColor(tone) } : undefined}
              />
              <span className={clsx('text-sm font-semibold wrap-anywhere', step !== current && 'text-muted')}>
                {step + 1}. {label}
              </span>
              <span className="text-xs text-muted">{note}</span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
