'use client';

import clsx from 'clsx';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { softToneClasses } from '@/components/ui/tone';
import { useSideNames } from '@/lib/client/side-names';
import type { Answer } from '@/lib/domain/api/answers';
import { SIDE_OF_LIST } from '@/lib/domain/preferences';
import { rankingOf } from '@/lib/domain/ranking';
import { capitalise } from '@/lib/domain/side-names';
import { describeLeavingOut } from '@/lib/domain/staff-wording';
import { LISTS_OF, type Gamma, type ListName } from '@/lib/matching/market/types';
import { AdjustedPairs } from './adjusted-pairs';
import { BalanceWords } from './balance-words';

const PLACES_SHOWN = 15;

function ListSummary({ answer, listName }: { answer: Answer; listName: ListName }) {
  const side = SIDE_OF_LIST[listName];
  const { plural } = useSideNames()[side];
  const list = answer.preferences[listName];
  const places = rankingOf(list).map((tie, place) => (
    <li key={place} className="flex gap-2.5 py-1 text-sm/6">
      <span
        className={clsx(
          'h-6 min-w-6 shrink-0 rounded-full px-1 text-center text-xs/6 font-semibold tabular-nums',
          softToneClasses[SIDE_TONES[side]],
        )}
      >
        {place + 1}
      </span>
      <span className="min-w-0">
        {tie.map((id) => answer.names[id]).join(' = ')}
        {list && !Array.isArray(list) && <span className="text-muted"> · score {list[tie[0]]}</span>}
      </span>
    </li>
  ));
  return (
    <div>
      <h3 className="mb-1 text-sm font-semibold">{capitalise(plural)}</h3>
      {places.length === 0 ? (
        <p className="text-sm text-muted">No list, so all {plural} are equal.</p>
      ) : (
        <ol aria-label={capitalise(plural)}>{places.slice(0, PLACES_SHOWN)}</ol>
      )}
      {places.length > PLACES_SHOWN && (
        <Disclosure summary={`${places.length - PLACES_SHOWN} more`}>
          <ol start={PLACES_SHOWN + 1}>{places.slice(PLACES_SHOWN)}</ol>
        </Disclosure>
      )}
    </div>
  );
}

/** A whole answer, to read. */
export function AnswerSummary({
  answer,
  onFixBalance,
}: {
  answer: Answer;
  onFixBalance?: (gamma: Gamma) => void;
}) {
  const { agent, preferences, round } = answer;
  return (
    <div className="space-y-5">
      <div className="grid grid-cols-1 gap-5 sm:grid-cols-2">
        {LISTS_OF[agent.side].map((listName) => (
          <ListSummary key={listName} answer={answer} listName={listName} />
        ))}
      </div>
      {round.floor !== null && (
        <p className="text-sm text-muted">{describeLeavingOut(round.floor, 'those')}</p>
      )}
      <div className="space-y-1 text-sm">
        <h3 className="font-semibold">Balance</h3>
        <BalanceWords answer={answer} />
        {onFixBalance && preferences.gamma === undefined && answer.earlierGamma === undefined && (
          <Button size="sm" onClick={() => onFixBalance(round.gamma)}>
            Make this balance my own
          </Button>
        )}
      </div>
      <AdjustedPairs answer={answer} />
    </div>
  );
}
