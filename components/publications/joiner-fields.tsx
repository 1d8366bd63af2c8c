'use client';

import { X } from 'lucide-react';
import { SideDot } from '@/components/runs/score';
import { IconButton } from '@/components/ui/icon-button';
import { RadioGroup } from '@/components/ui/radio-group';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { NamedAgent } from '@/lib/domain/api/run-fields';
import { SIDE_OF_LIST } from '@/lib/domain/preferences';
import { capitalise } from '@/lib/domain/side-names';
import { LISTS_OF, type ListName } from '@/lib/matching/market/types';
import { ChosenAgents } from './chosen-agents';

export interface Joiner extends NamedAgent {
  answeredIn: string | null;
  formerAnswer?: { ownerName: string | null; answeredIn: string };
  carriesOver: boolean;
  lists: Partial<Record<ListName, string[]>>;
}

interface JoinerFieldsProps {
  joiner: Joiner;
  candidates: NamedAgent[];
  /** Null takes the joiner out again. */
  onChange: (joiner: Joiner | null) => void;
}

export function JoinerFields({ joiner, candidates, onChange }: JoinerFieldsProps) {
  const names = useSideNames();
  const name = useDistinctName()(joiner);
  const { side, answeredIn, formerAnswer, carriesOver, lists } = joiner;
  const offer = formerAnswer
    ? `Let ${formerAnswer.ownerName ? `${formerAnswer.ownerName}’s` : 'the imported'} answer from ${formerAnswer.answeredIn} count. The present owner will not see it`
    : answeredIn && `Carry over their answer from ${answeredIn}`;
  return (
    <div role="group" aria-label={name} className="space-y-3 rounded-lg border p-3">
      <div className="flex items-center gap-2">
        <SideDot side={side} />
        <p className="min-w-0 flex-1 font-medium">
          {name} <span className="text-xs font-normal text-muted">{names[side].singular}</span>
        </p>
        <IconButton size="sm" label={`Remove ${name}`} onClick={() => onChange(null)}>
          <X />
        </IconButton>
      </div>
      {offer && (
        <RadioGroup
          label="Preferences"
          hideLabel
          options={[
            { value: 'carry', label: offer },
            { value: 'give', label: 'Give their lists here' },
          ]}
          value={carriesOver ? 'carry' : 'give'}
          onChange={(choice) => onChange({ ...joiner, carriesOver: choice === 'carry' })}
        />
      )}
      {!carriesOver && (
        <>
          <div className="grid gap-4 sm:grid-cols-2">
            {LISTS_OF[side].map((list) => (
              <ChosenAgents
                key={list}
                label={`${capitalise(names[SIDE_OF_LIST[list]].plural)}, best first`}
                ranked
                agents={candidates}
                among={SIDE_OF_LIST[list]}
                value={lists[list] ?? []}
                onChange={(ids) => onChange({ ...joiner, lists: { ...lists, [list]: ids } })}
              />
            ))}
          </div>
          <p className="text-sm text-muted">Short lists are fine. With none, they may be placed anywhere.</p>
        </>
      )}
    </div>
  );
}
