'use client';

import { ChosenAgents } from '@/components/publications/chosen-agents';
import { AgentPicker } from '@/components/runs/agent-picker';
import { RadioGroup } from '@/components/ui/radio-group';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { terms, type Terms } from '@/lib/domain/api/rule-fields';
import type { NamedAgent } from '@/lib/domain/api/run-fields';
import { PRIORITY_NAMES } from '@/lib/domain/rules/word-rules';
import { capitalise, SIDES } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { PRIORITIES, type Need, type Priority } from '@/lib/sheets/needs';
import { NeedFields, NEW_NEED } from './need-fields';
import type { OfferedKind } from './rule-kinds';

/** A rule in the making. `agentIds` has a place for each picker. */
export interface Draft {
  kind: OfferedKind;
  agentIds: (string | null)[];
  need: Need;
  priority: Priority;
  min?: number;
  max?: number;
}

export const newDraft = (kind: OfferedKind): Draft => ({
  ...{ kind, agentIds: [], need: NEW_NEED, priority: 'must' },
  max: kind === 'load' ? 2 : undefined,
});

/** Undefined while something is missing. */
export function termsOf(draft: Draft): Terms | undefined {
  if (draft.kind === 'size' && !draft.min && !draft.max) return undefined;
  return terms.safeParse({ ...draft, agentIds: draft.agentIds.filter(Boolean) }).data;
}

interface RuleFieldsProps {
  roundId: string;
  agents: NamedAgent[] | undefined;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

export function RuleFields({ roundId, agents, draft, onChange }: RuleFieldsProps) {
  const names = useSideNames();
  const set = (changes: Partial<Draft>) => onChange({ ...draft, ...changes });
  const picker = (among: Side | 'people', place = 0, everyone?: string) => (
    <AgentPicker
      key={draft.kind + among}
      label={among === 'people' ? 'Person' : capitalise(names[among].singular)}
      {...{ agents, among }}
      {...(everyone && { placeholder: everyone, hint: `Leave it empty for ${everyone.toLowerCase()}.` })}
      value={draft.agentIds[place] ?? null}
      onChange={(id) => set({ agentIds: Object.assign([...draft.agentIds], { [place]: id }) })}
    />
  );
  const number = (field: 'min' | 'max', label: string) => (
    <TextField
      {...{ label, name: field, type: 'number', min: 1 }}
      value={draft[field] ?? ''}
      onChange={({ target }) => set({ [field]: target.value === '' ? undefined : target.valueAsNumber })}
    />
  );

  switch (draft.kind) {
    case 'need':
      return (
        <>
          {picker('project', 0, 'Every team')}
          <NeedFields roundId={roundId} value={draft.need} onChange={(need) => set({ need })} />
        </>
      );
    case 'size':
      return (
        <>
          {picker('project', 0, 'Every team')}
          <div className="grid grid-cols-2 gap-2">
            {number('min', 'At least')}
            {number('max', 'At most')}
          </div>
        </>
      );
    case 'priority':
      return (
        <>
          {picker('project')}
          <RadioGroup
            label="Priority"
            variant="segmented"
            options={PRIORITIES.map((value) => ({ value, label: PRIORITY_NAMES[value] }))}
            value={draft.priority}
            onChange={(priority) => set({ priority })}
          />
        </>
      );
    case 'load':
      return (
        <>
          {picker('manager', 0, `Each ${names.manager.singular}`)}
          {number('max', `Most ${names.project.plural}`)}
        </>
      );
    case 'together':
    case 'apart':
      return (
        <ChosenAgents
          label={capitalise(names.engineer.plural)}
          among="engineer"
          agents={agents ?? []}
          value={draft.agentIds.filter((id) => id !== null)}
          onChange={(agentIds) => set({ agentIds })}
        />
      );
    case 'first':
      return picker('engineer');
    case 'pin':
      return [picker('people'), picker('project', 1)];
    case 'forbid':
      return SIDES.map((side, place) => picker(side, place));
    case 'even':
    case 'owners':
      return null;
  }
}
