import { ArrowLeft, ArrowRight } from 'lucide-react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { toneColor } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import { partnerSides } from '@/lib/domain/answer-contents';
import { capitalise } from '@/lib/domain/side-names';
import { BALANCE_STEPS, describeBalance, nearestBalanceStep, partnerNoun } from '@/lib/domain/staff-wording';
import type { Gamma } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';
import { BalanceWords } from './balance-words';

export function BalanceCard({ editor: { answer, edit } }: { editor: AnswerEditor }) {
  const names = useSideNames();
  const { preferences, agent, round } = answer;
  const gamma = preferences.gamma ?? round.gamma;
  const step = nearestBalanceStep(gamma);
  const words = describeBalance(gamma, agent.side, names);
  const choose = (chosen: Gamma | undefined) => edit({ ...preferences, gamma: chosen });
  return (
    <Card title="What matters more?">
      <div className="flex justify-between gap-4">
        {partnerSides(agent.side).map((side, end) => (
          <button
            key={side}
            type="button"
            aria-label={`More weight on the ${partnerNoun(side, names)}`}
            onClick={() => choose(BALANCE_STEPS[step + (end === 0 ? -1 : 1)] ?? gamma)}
            className="flex min-h-8 items-center gap-1 rounded-md text-sm font-semibold [&_svg]:size-4 [&_svg]:shrink-0"
            style={{ color: toneColor(SIDE_TONES[side]) }}
          >
            {end === 0 && <ArrowLeft aria-hidden />}
            {capitalise(partnerNoun(side, names))}
            {end === 1 && <ArrowRight aria-hidden />}
          </button>
        ))}
      </div>
      <div className="relative flex items-center">
        <div
          aria-hidden
          className="absolute inset-x-2.5 flex h-1 items-center justify-between rounded-full bg-line"
        >
          {BALANCE_STEPS.map((each) => (
            <span key={each} className="size-2 rounded-full bg-line-strong" />
          ))}
        </div>
        <input
          type="range"
          aria-label="Balance"
          aria-valuetext={words}
          min={0}
          max={BALANCE_STEPS.length - 1}
          value={step}
          onChange={(event) => choose(BALANCE_STEPS[event.target.valueAsNumber])}
          className="relative h-11 w-full cursor-pointer appearance-none rounded-lg bg-transparent [&::-moz-range-thumb]:size-7 [&::-moz-range-thumb]:rounded-full [&::-moz-range-thumb]:border-0 [&::-moz-range-thumb]:bg-accent [&::-webkit-slider-thumb]:size-7 [&::-webkit-slider-thumb]:appearance-none [&::-webkit-slider-thumb]:rounded-full [&::-webkit-slider-thumb]:bg-accent [&::-webkit-slider-thumb]:shadow-card"
        />
      </div>
      <div aria-live="polite" className="space-y-1 text-center text-balance">
        <BalanceWords answer={answer} />
      </div>
      <div className="mt-2 text-center">
        <Button size="sm" onClick={() => choose(preferences.gamma === undefined ? gamma : undefined)}>
          {preferences.gamma === undefined ? 'Make this balance my own' : 'Go back to HR’s default'}
        </Button>
      </div>
    </Card>
  );
}
